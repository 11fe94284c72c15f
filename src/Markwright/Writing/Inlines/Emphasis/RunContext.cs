using Markwright.Grammar;
using Markwright.Parsing;

namespace Markwright.Writing.Inlines;

/// <summary>
/// What parsers may see on the two sides of a delimiter run. They disagree: <c>€</c> is punctuation in CommonMark 0.31
/// but not on GitHub, parsers in JavaScript miss punctuation outside the basic plane, and GitHub looks past tildes. A
/// run must work in every reading, and text is escaped if it is a delimiter in any.
/// </summary>
internal readonly struct RunContext
{
    private readonly char _delimiter;
    private readonly DelimiterSyntax? _rule;
    private readonly Reading _reading;
    private readonly CharClasses _before;
    private readonly CharClasses _after;
    private readonly bool _followsTilde;
    private readonly bool _precedesTilde;

    public RunContext(Draft draft, int start, int end, DelimiterRules rules)
    {
        _delimiter = draft[start];
        _rule = rules.RuleFor(_delimiter, end - start);
        _reading = rules.Reading;
        Before = start - 1;
        After = end;
        if (rules.HasStrikethrough && _delimiter is '*' or '_')
        {
            _followsTilde = draft[Before] == '~';
            _precedesTilde = IsBareTilde(draft, After);
            Before = SkipBareTildes(draft, Before, step: -1);
            After = SkipBareTildes(draft, After, step: 1);
        }

        _before = ReadingsBefore(draft, Before, rules.IsCjkFriendly);
        _after = ReadingsAfter(draft, After, rules.IsCjkFriendly);
        _before |= _followsTilde ? CharClasses.Punctuation : CharClasses.None;
        _after |= _precedesTilde ? CharClasses.Punctuation : CharClasses.None;
    }

    /// <summary>A set of <see cref="CharClass"/>, with one bit for each.</summary>
    [Flags]
    private enum CharClasses
    {
        None = 0,
        Whitespace = 1 << CharClass.Whitespace,
        Punctuation = 1 << CharClass.Punctuation,
        Other = 1 << CharClass.Other,
    }

    /// <summary>The position before the run whose character decides.</summary>
    public int Before { get; }

    /// <summary>The position after the run whose character decides.</summary>
    public int After { get; }

    public bool AlwaysOpens => !HasReading(opening: true, works: false);

    public bool AlwaysCloses => !HasReading(opening: false, works: false);

    // micromark lets any asterisk beside a tilde open or close towards it.
    public bool MayOpen => HasReading(opening: true, works: true) || (_precedesTilde && _delimiter == '*');

    public bool MayClose => HasReading(opening: false, works: true) || (_followsTilde && _delimiter == '*');

    private static bool IsBareTilde(Draft draft, int index) => draft[index] == '~' && !draft.HasEscapeAt(index);

    private static int SkipBareTildes(Draft draft, int index, int step)
    {
        while (IsBareTilde(draft, index))
        {
            index += step;
        }

        return index;
    }

    private static CharClasses ReadingsBefore(Draft draft, int position, bool isCjkFriendly)
    {
        CharClass cjk = isCjkFriendly ? CjkCharacters.ClassifyBefore(draft.Chars, position + 1) : CharClass.Other;
        return Readings(draft.RoleAt(position), Characters.CodePointBefore(draft.Chars, position + 1), cjk);
    }

    private static CharClasses ReadingsAfter(Draft draft, int position, bool isCjkFriendly)
    {
        int codePoint = Characters.CodePointAt(draft.Chars, position);
        CharClass cjk = isCjkFriendly ? CjkCharacters.Classify(codePoint) : CharClass.Other;
        return Readings(draft.RoleAt(position), codePoint, cjk);
    }

    private static CharClasses Readings(Role role, int codePoint, CharClass cjk)
    {
        // Every escape starts and ends with punctuation.
        if (role >= Role.Escaped)
        {
            return CharClasses.Punctuation;
        }

        if (cjk is CharClass.CjkLetter or CharClass.CjkPunctuation)
        {
            return SetOf(cjk);
        }

        if (codePoint is '\v' or '\uFEFF' or '\u2028' or '\u2029')
        {
            return CharClasses.Whitespace | CharClasses.Other;
        }

        codePoint = codePoint == 0 ? '\uFFFD' : codePoint;
        CharClass kind = Characters.Classify(codePoint);
        bool isDisputed = kind == CharClass.Punctuation
            && (codePoint > char.MaxValue || Characters.IsNonAsciiSymbol(codePoint));
        return isDisputed ? CharClasses.Punctuation | CharClasses.Other : SetOf(kind);
    }

    private static CharClasses SetOf(CharClass kind) => (CharClasses)(1 << (int)kind);

    private static CharClass First(CharClasses set) => (CharClass)int.TrailingZeroCount((int)set);

    private static CharClasses WithoutFirst(CharClasses set) => set & (set - 1);

    /// <summary>Whether the run works, or fails, as an opener or a closer in any reading of its two sides.</summary>
    private bool HasReading(bool opening, bool works)
    {
        for (CharClasses before = _before; before != CharClasses.None; before = WithoutFirst(before))
        {
            for (CharClasses after = _after; after != CharClasses.None; after = WithoutFirst(after))
            {
                bool flanks = opening ? CanOpen(First(before), First(after)) : CanClose(First(before), First(after));
                if (flanks == works)
                {
                    return true;
                }
            }
        }

        return false;
    }

    private bool CanOpen(CharClass before, CharClass after) => _rule is null
        ? Flanking.CanOpen(_delimiter, before, after)
        : _rule.CanOpen(before, after) && _reading.LetsOpen(_delimiter, before, after);

    private bool CanClose(CharClass before, CharClass after) => _rule is null
        ? Flanking.CanClose(_delimiter, before, after)
        : _rule.CanClose(before, after) && _reading.LetsOpen(_delimiter, after, before);
}
