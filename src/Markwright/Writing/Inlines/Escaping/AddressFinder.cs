using Markwright.Grammar;
using Markwright.Syntax;

namespace Markwright.Writing.Inlines;

/// <summary>
/// Makes bare autolinks of the addresses in text, for those who want them linked. Merely leaving an address unescaped
/// would not do: it would take in the backslash of the next escape.
/// </summary>
internal static class AddressFinder
{
    /// <summary>The same inlines, with the addresses in each run of texts as autolinks.</summary>
    public static Inline[] Link(ReadOnlySpan<Inline> inlines)
    {
        List<Inline> linked = [];
        while (!inlines.IsEmpty)
        {
            int texts = 0;
            while (texts < inlines.Length && inlines[texts] is Text)
            {
                texts++;
            }

            int taken = Math.Max(texts, 1);
            List<Inline> parts = Split(string.Concat(inlines[..texts].ToArray().Select(text => ((Text)text).Value)));
            linked.AddRange(parts.Count > 0 ? [.. parts] : inlines[..taken]);
            inlines = inlines[taken..];
        }

        return [.. linked];
    }

    /// <summary>The text as texts and autolinks, or nothing if it holds no address.</summary>
    private static List<Inline> Split(string text)
    {
        List<Inline> parts = [];
        int done = 0;
        for (int at = 0; at < text.Length; at = Math.Max(at + 1, done))
        {
            if (TryFind(text, done, at, out int start, out int end))
            {
                parts.Add(new Text(text[done..start]));
                parts.Add(new UnprocessedInline(new Autolink(text[start..end]) { IsBare = true }));
                done = end;
            }
        }

        if (parts.Count > 0)
        {
            parts.Add(new Text(text[done..]));
        }

        return parts;
    }

    private static bool TryFind(string text, int from, int at, out int start, out int end)
    {
        start = at;
        end = text[at] switch
        {
            '@' => ExtendedAutolinks.ScanEmail(text, at, out start),
            'w' => ExtendedAutolinks.ScanWww(text, at),
            'h' or 'H' or 'f' or 'F' => ExtendedAutolinks.ScanUrl(text, at),
            _ => 0,
        };

        // In "[https://a.b]" the bracket is the sentence's.
        bool isInBrackets = end > 0 && Characters.At(text, start - 1) == '[';
        if (isInBrackets && text.AsSpan(start..end).IndexOf(']') is > 0 and int length)
        {
            end = start + length;
        }

        return end > 0 && start >= from;
    }
}
