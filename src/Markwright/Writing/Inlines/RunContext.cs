using Markwright.Grammar;

namespace Markwright.Writing.Inlines;

/// <summary>
/// What parsers may see on the two sides of a delimiter run. They disagree: <c>€</c> is punctuation in CommonMark 0.31 but not
/// on GitHub, parsers in JavaScript miss punctuation outside the basic plane, and GitHub looks past tildes.
/// A run must work in every reading, and text is escaped if it is a delimiter in any.
/// </summary>
internal readonly struct RunContext
{
    private const int Whitespace = 1 << (int)CharClass.Whitespace;
    private const int Punctuation = 1 << (int)CharClass.Punctuation;
    private const int Other = 1 << (int)CharClass.Other;

    private readonly char _delimiter;
    private readonly int _before;
    private readonly int _after;
    private readonly bool _afterTilde;
    private readonly bool _beforeTilde;

    public RunContext(Draft draft, int start, int end, bool strikethrough)
    {
        _delimiter = draft[start];
        (Before, After) = (start - 1, end);
        if (strikethrough && _delimiter != '~')
        {
            _afterTilde = draft[Before] == '~';
            _beforeTilde = IsBareTilde(draft, After);
            while (IsBareTilde(draft, Before))
            {
                Before--;
            }

            while (IsBareTilde(draft, After))
            {
                After++;
            }
        }

        _before = Readings(draft.RoleAt(Before), Characters.CodePointBefore(draft.Chars, Before + 1)) | (_afterTilde ? Punctuation : 0);
        _after = Readings(draft.RoleAt(After), Characters.CodePointAt(draft.Chars, After)) | (_beforeTilde ? Punctuation : 0);
    }

    /// <summary>The position before the run whose character decides.</summary>
    public int Before { get; }

    /// <summary>The position after the run whose character decides.</summary>
    public int After { get; }

    public bool AlwaysOpens => !Any(opening: true, wanted: false);

    public bool AlwaysCloses => !Any(opening: false, wanted: false);

    // micromark lets any asterisk beside a tilde open or close towards it.
    public bool MayOpen => Any(opening: true, wanted: true) || (_beforeTilde && _delimiter == '*');

    public bool MayClose => Any(opening: false, wanted: true) || (_afterTilde && _delimiter == '*');

    private static bool IsBareTilde(Draft draft, int index) => draft[index] == '~' && draft.RoleAt(index) < Role.Escaped;

    private static int Readings(Role role, int codePoint)
    {
        if (role >= Role.Escaped)
        {
            return Punctuation;
        }

        codePoint = codePoint == 0 ? '\uFFFD' : codePoint;
        CharClass kind = Characters.Classify(codePoint);
        return codePoint is '\v' or '\uFEFF' or '\u2028' or '\u2029' ? Whitespace | Other
            : kind == CharClass.Punctuation && (codePoint > char.MaxValue || Characters.IsNonAsciiSymbol(codePoint)) ? Punctuation | Other
            : 1 << (int)kind;
    }

    private bool Any(bool opening, bool wanted)
    {
        for (int befores = _before; befores != 0; befores &= befores - 1)
        {
            for (int afters = _after; afters != 0; afters &= afters - 1)
            {
                (CharClass before, CharClass after) = ((CharClass)int.TrailingZeroCount(befores), (CharClass)int.TrailingZeroCount(afters));
                if ((opening ? Flanking.CanOpen(_delimiter, before, after) : Flanking.CanClose(_delimiter, before, after)) == wanted)
                {
                    return true;
                }
            }
        }

        return false;
    }
}
