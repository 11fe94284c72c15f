using System.Buffers;
using Markwright.Grammar;

namespace Markwright.Parsing;

/// <summary>
/// How an opener at the end of a text that is still arriving most often ends: as markup or as text. A wrong guess is
/// put right by the closer, or by the end of the block. The benchmarks' mode <c>calm</c> counts them.
/// </summary>
internal static class LikelyReading
{
    /// <summary>How many characters may wait for a decision, unless they are plainly a destination or a tag.</summary>
    public const int MostHeldBack = 50;

    /// <summary>A bracket that has stayed open for longer than this starts no link and no image.</summary>
    public const int LongestLinkText = 200;

    private const int ShortestWord = 3;

    /// <summary>Without a bound, each opener of <c>/_a/_a/_a…</c> would read to the end.</summary>
    private const int LongestPath = 200;

    /// <summary>From here on, a letter is of a script that formulas do not use.</summary>
    private const char FirstCjkCharacter = '\u2E80';

    /// <summary>What ends a phrase or goes on with a path, and so starts neither emphasis nor a formula.</summary>
    private static readonly SearchValues<char> NoStart = SearchValues.Create(".,;:?)]}/=，。、；：）");

    private static readonly SearchValues<char> NumberCharacters = SearchValues.Create("0123456789.");

    /// <summary>Whether a run of <c>*</c>, <c>_</c> or <c>~</c> that has no closer yet is going to get one.</summary>
    public static bool OpensEmphasis(ReadOnlySpan<char> text, int start, int length)
    {
        char next = Characters.At(text, start + length);
        bool followsWord = char.IsAsciiLetterOrDigit(Characters.At(text, start - 1));
        return (text[start], length) switch
        {
            // "~5 minutes", "~/bin" and "3~8mm".
            ('~', 1) => false,

            ('_', 1) when StartsWithPath(text[(start + 1)..]) => false,

            // "x*y", "*.tmp" and "(*)".
            (_, 1) => !followsWord && !NoStart.Contains(next),

            // "2**10" and "**/bin", but "**.NET".
            _ => !(followsWord && char.IsAsciiLetterOrDigit(next)) && next is not ('/' or ')'),
        };
    }

    /// <summary>Whether a dollar that has no closer yet is going to get one.</summary>
    public static bool OpensMath(ReadOnlySpan<char> textAtDollar) => textAtDollar switch
    {
        ['$'] or ['$', '$'] => true,
        ['$', '$', char first, ..] => !NoStart.Contains(first),

        // "$5", "${HOME}" and "$PATH".
        ['$', (>= '0' and <= '9') or '{', ..] or ['$', >= 'A' and <= 'Z', >= 'A' and <= 'Z', ..] => false,
        _ => !Characters.IsSeparator(textAtDollar[1]) && !NoStart.Contains(textAtDollar[1]) && !HasWord(textAtDollar),
    };

    /// <summary>
    /// Whether a bracket is that of <c>arr[i</c>, <c>[1]</c> or <c>[0, 1)</c>, as long as no destination follows.
    /// </summary>
    public static bool IsTextBracket(ReadOnlySpan<char> text, int bracket, bool isImage)
    {
        char before = Characters.At(text, bracket - (isImage ? 2 : 1));
        ReadOnlySpan<char> content = text[(bracket + 1)..];
        if (char.IsAsciiLetterOrDigit(before) || before == ']')
        {
            return content is not ['^', ..] && !content.IsEmpty;
        }

        // "[!INCLUDE", but "[![a](b)](c)".
        if (content is ['!', not '[', ..])
        {
            return true;
        }

        // "[2024 in review" is as likely a link as any.
        int afterNumber = content.IndexOfAnyExcept(NumberCharacters);
        return !isImage && afterNumber > 0 && content[afterNumber] is ']' or ',' or ';' or ':' or '-' or '–';
    }

    /// <summary>Emphasis around a path would have ended with it, so <c>_config.yml has</c> is none.</summary>
    private static bool StartsWithPath(ReadOnlySpan<char> text)
    {
        int wordLength = text[..Math.Min(text.Length, LongestPath)].IndexOfAny(' ', '\r', '\n');
        return wordLength > 0 && text[..wordLength].TrimEnd(".,").ContainsAny('/', '.');
    }

    /// <summary>Whether a formula has a word of prose, which is one that is neither a command nor in braces.</summary>
    private static bool HasWord(ReadOnlySpan<char> math)
    {
        int depth = 0;
        int letters = 0;
        bool isCommand = false;
        foreach (char character in math)
        {
            bool isLetter = Unicode.IsLetter(character);
            letters = isLetter ? letters + 1 : 0;
            isCommand = isLetter ? isCommand : character == '\\';
            depth += character switch { '{' => 1, '}' => -1, _ => 0 };
            bool endsWord = letters >= ShortestWord || (isLetter && character >= FirstCjkCharacter);
            if (endsWord && !isCommand && depth == 0)
            {
                return true;
            }
        }

        return false;
    }
}
