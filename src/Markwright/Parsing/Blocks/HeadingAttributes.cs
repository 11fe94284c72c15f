using Markwright.Grammar;
using Markwright.Syntax;

namespace Markwright.Parsing.Blocks;

/// <summary>
/// The braces after a heading. Unlike in other attributes any word counts, and a value can be quoted only if the flavor
/// has <see cref="MarkdownFlavor.Attributes"/> too.
/// </summary>
internal static class HeadingAttributes
{
    public static IReadOnlyList<HtmlAttribute> Read(ReadOnlySpan<char> braces, MarkdownFlavor flavor)
    {
        bool mayBeQuoted = flavor.Attributes && (braces.IndexOf("=\"") >= 0 || braces.IndexOf("='") >= 0);
        if (mayBeQuoted && AttributeBlock.TryRead(braces, out _, out IReadOnlyList<HtmlAttribute> quoted))
        {
            return quoted;
        }

        ReadOnlySpan<char> text = braces[1..^1];
        List<HtmlAttribute> attributes = [];
        foreach (Range word in text.SplitAny(HeadingAttributeSyntax.Separators))
        {
            attributes.Add(ReadOne(text[word]));
        }

        return AttributeBlock.Merge(attributes);
    }

    /// <summary>Whether the flavor has quotes, and a value would be read otherwise without them.</summary>
    public static bool NeedQuotes(IReadOnlyList<HtmlAttribute> attributes, MarkdownFlavor flavor) =>
        flavor.Attributes && attributes.Any(attribute => attribute switch
        {
            { Name: "class" } => false,
            { Value: ['"' or '\'', ..] } => true,
            _ => attribute.Value.AsSpan().ContainsAny(HeadingAttributeSyntax.Separators),
        });

    private static HtmlAttribute ReadOne(ReadOnlySpan<char> word)
    {
        int equals = word.IndexOf('=');
        return word switch
        {
            ['#', .. var id] => new("id", id.ToString()),
            ['.', .. var name] => new("class", name.ToString()),
            _ when equals >= 0 => new(word[..equals].ToString(), word[(equals + 1)..].ToString()),
            _ => new(word.ToString()),
        };
    }
}
