using Markwright.Grammar;
using Markwright.Syntax;

namespace Markwright.Parsing.Blocks;

/// <summary>What stands between the braces after a heading. Unlike other attributes, any word counts and nothing is quoted.</summary>
internal static class HeadingAttributes
{
    public static IReadOnlyList<HtmlAttribute> Read(ReadOnlySpan<char> text)
    {
        List<HtmlAttribute> attributes = [];
        foreach (Range word in text.SplitAny(HeadingAttributeSyntax.Separators))
        {
            attributes.Add(ReadOne(text[word]));
        }

        return AttributeBlock.Merge(attributes);
    }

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
