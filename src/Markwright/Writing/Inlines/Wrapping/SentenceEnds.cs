using System.Text;
using Markwright.Buffers;
using Markwright.Grammar;

namespace Markwright.Writing.Inlines;

/// <summary>
/// Tells where sentences end. In doubt it says no, since a long line is a smaller fault than a broken sentence.
/// </summary>
internal static class SentenceEnds
{
    private const string Closers = "\"')]”’»」』）";
    private const string Openers = "\"'([“‘«„¿¡「『（";
    private const string WideStops = "。！？．";

    /// <summary>
    /// Abbreviations that a name or a number usually follows. Those with inner periods, such as "e.g.", need no entry.
    /// </summary>
    private static readonly NameTable<string> Abbreviations = TableOf(
        "Mr", "Mrs", "Ms", "Dr", "Prof", "Sr", "Jr", "St", "Mt", "Messrs", "vs", "cf", "viz", "approx",
        "incl", "esp", "resp", "eg", "ie", "al", "ca", "bzw", "vgl", "Mme", "Mlle");

    /// <summary>Words that are abbreviations only before a number, as in "Fig. 2" and "Jan. 5".</summary>
    private static readonly NameTable<string> BeforeNumbers = TableOf(
        "No", "Nr", "Fig", "Figs", "Eq", "Sec", "Ch", "Vol", "Art", "Ref", "Rev", "Ver", "p", "pp", "v", "min", "max",
        "Jan", "Feb", "Mar", "Apr", "Jun", "Jul", "Aug", "Sep", "Sept", "Oct", "Nov", "Dec");

    /// <summary>Whether a sentence ends before the space at a position.</summary>
    public static bool EndsAt(Draft draft, int space)
    {
        int stop = SkipClosersBack(draft, space) - 1;
        if (!draft.IsText(stop))
        {
            return false;
        }

        Rune next = FirstOfSentence(draft, space + 1);
        return draft[stop] switch
        {
            '!' or '?' or '…' => MayStartSentence(next),
            '.' => MayStartSentence(next) && !IsAbbreviation(WordBefore(draft, stop), next),
            char other => WideStops.Contains(other),
        };
    }

    /// <summary>
    /// Passes what may stand between a stop and its space: quotes, brackets, delimiters, link targets and footnotes.
    /// </summary>
    private static int SkipClosersBack(Draft draft, int end)
    {
        while (end > 0)
        {
            int footnote = draft.RoleAt(end - 1) == Role.LinkClose
                ? StartOfFootnote(draft, end - 1)
                : StartOfCitation(draft, end);
            if (footnote < end)
            {
                end = footnote;
            }
            else if (IsCloser(draft, end - 1))
            {
                end--;
            }
            else
            {
                break;
            }
        }

        return end;
    }

    /// <summary>
    /// The start of the footnote reference that a bracket closes, or the position after a bracket that closes none.
    /// </summary>
    private static int StartOfFootnote(Draft draft, int close)
    {
        int open = draft.Roles[..close].LastIndexOfAnyExcept(Role.Markup);
        return draft.RoleAt(open) == Role.LinkOpen && draft[open + 1] == '^' ? open : close + 1;
    }

    /// <summary>The start of the <c>[@key, p. 2]</c> that ends at a position, or else that position.</summary>
    private static int StartOfCitation(Draft draft, int end)
    {
        const int LongestCitation = 200;
        ReadOnlySpan<char> before = draft[end - 1] == ']' ? draft.Chars[Math.Max(0, end - LongestCitation)..end] : [];
        ReadOnlySpan<char> brackets = before[Math.Max(0, before.LastIndexOf('['))..];
        return brackets is ['[', ..] && brackets.Contains('@') ? end - brackets.Length : end;
    }

    /// <summary>
    /// The author's delimiters are markup where they are not restyled, so the characters count and not their role.
    /// </summary>
    private static bool IsCloser(Draft draft, int at) =>
        draft.RoleAt(at) is Role.Delimiter or Role.LinkClose or Role.Target
        || Closers.Contains(draft[at])
        || draft[at] is '*' or '_' or '~';

    private static Rune FirstOfSentence(Draft draft, int at)
    {
        while (draft.RoleAt(at) == Role.Delimiter || Openers.Contains(draft[at]) || draft[at] is '*' or '_' or '~')
        {
            at++;
        }

        Rune.DecodeFromUtf16(draft.Chars[Math.Min(at, draft.Length)..], out Rune first, out _);
        return first;
    }

    /// <summary>A letter that is not lower case, a digit, or the start of code, math, a tag or an image.</summary>
    private static bool MayStartSentence(Rune first) =>
        (Unicode.IsLetterOrDigit(first.Value) && !Unicode.IsLower(first.Value))
            || first.Value is '`' or '$' or '<' or '!';

    private static ReadOnlySpan<char> WordBefore(Draft draft, int stop)
    {
        int start = stop;
        while (Unicode.IsLetterOrDigit(draft[start - 1]) || draft[start - 1] is '.' or '\'' or '’')
        {
            start--;
        }

        return draft.Chars[start..stop].TrimStart("'’");
    }

    private static bool IsAbbreviation(ReadOnlySpan<char> word, Rune next)
    {
        bool isInitial = word is [char letter] && Unicode.IsUpper(letter);
        return isInitial
            || IsDotted(word)
            || Abbreviations.Contains(word)
            || (Unicode.IsDigit(next.Value) && BeforeNumbers.Contains(word));
    }

    /// <summary>"e.g", "U.S" and "Ph.D" are, but not "v1.2" or "index.md".</summary>
    private static bool IsDotted(ReadOnlySpan<char> word) =>
        word is [.., char before, '.', char last]
        && Unicode.IsLetter(before)
        && Unicode.IsLetter(last)
        && word.IndexOf('.') <= 2;

    private static NameTable<string> TableOf(params string[] words) => new(words, word => word);
}
