using Markwright.Grammar;
using Markwright.Syntax;

namespace Markwright.Streaming.Cutting;

/// <summary>
/// Raw HTML has no tree, so a cut can part an element's start from its end, as in <c>&lt;b&gt;a b&lt;/b&gt;</c>.
/// </summary>
internal static class EndTags
{
    /// <summary>The end tags among nodes that are cut off whose start tags are not among them.</summary>
    public static List<Node> OwedAmong(ReadOnlySpan<Node> dropped)
    {
        List<Node> owed = [];
        Dictionary<string, int> open = new(StringComparer.OrdinalIgnoreCase);
        foreach (Node node in dropped)
        {
            if (node is HtmlInline inline)
            {
                owed.AddRange(Unmatched(inline.Html, open).Select(tag => new HtmlInline(tag)));
            }
            else if (node is HtmlBlock block)
            {
                owed.AddRange(Unmatched(block.Html, open).Select(tag => new HtmlBlock(tag)));
            }
        }

        return owed;
    }

    /// <summary>
    /// Counts the tags in <paramref name="open"/>, by name, and returns those that end what it does not hold.
    /// </summary>
    private static List<string> Unmatched(string html, Dictionary<string, int> open)
    {
        List<string> unmatched = [];
        foreach (string tag in html.Split('<').Skip(1))
        {
            bool isEnd = tag.StartsWith('/');
            string name = string.Concat(tag.Skip(isEnd ? 1 : 0).TakeWhile(IsNameCharacter));
            if (!HtmlSyntax.IsTagName(name))
            {
                continue;
            }

            int count = open.GetValueOrDefault(name);
            if (isEnd && count == 0)
            {
                unmatched.Add($"</{name}>");
            }
            else
            {
                open[name] = isEnd ? count - 1 : count + 1;
            }
        }

        return unmatched;
    }

    private static bool IsNameCharacter(char character) => char.IsAsciiLetterOrDigit(character) || character == '-';
}
