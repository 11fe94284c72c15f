using System.Buffers;
using Markwright.Grammar;

namespace Markwright.Writing;

/// <summary>
/// The rows of <see cref="CommonSyntax"/> and of one dialect, by first character. Formatting copies what they match,
/// and wrapping never makes it. The longest opener is tried first, and among equals the dialect's own.
/// </summary>
internal sealed class ForeignRules
{
    private const int AsciiCount = 128;

    private readonly ForeignOpener[]?[] _atLineStart = new ForeignOpener[AsciiCount][];
    private readonly ForeignOpener[]?[] _withinLine = new ForeignOpener[AsciiCount][];

    public ForeignRules(ForeignRule[] own)
    {
        string stops = "\n\r";
        foreach (ForeignRule rule in own.Union(CommonSyntax.Rows))
        {
            foreach (string opener in rule.Openers)
            {
                Register(_atLineStart, new(opener, rule));
                if (rule.Anchor == Anchor.Anywhere)
                {
                    Register(_withinLine, new(opener, rule));
                    stops += opener[0];
                }
            }
        }

        Stops = SearchValues.Create(stops);
    }

    /// <summary>Line endings, and the characters that can start a row within a line.</summary>
    public SearchValues<char> Stops { get; }

    public ReadOnlySpan<ForeignOpener> At(char first, bool startsLine)
    {
        ForeignOpener[]?[] openers = startsLine ? _atLineStart : _withinLine;
        return first < AsciiCount ? openers[first] : default;
    }

    /// <summary>Whether text that is not foreign within a line would be so at the start of one.</summary>
    public bool StartsLine(ReadOnlySpan<char> text)
    {
        foreach ((string opener, ForeignRule rule) in At(Characters.At(text, 0), startsLine: true))
        {
            if (rule.Anchor == Anchor.LineStart && text.StartsWith(opener) && rule.Accepts(text))
            {
                return true;
            }
        }

        return false;
    }

    private static void Register(ForeignOpener[]?[] byCharacter, ForeignOpener opener)
    {
        ForeignOpener[] known = byCharacter[opener.Text[0]] ?? [];
        int place = known.Count(other => other.Text.Length >= opener.Text.Length);
        byCharacter[opener.Text[0]] = [.. known.Take(place), opener, .. known.Skip(place)];
    }
}

/// <summary>One of the openers of a rule.</summary>
internal sealed record ForeignOpener(string Text, ForeignRule Rule);
