using Markwright.Grammar;
using Markwright.Syntax;

namespace Markwright.Parsing.Blocks;

/// <summary>What stands between the braces of <c>{#id .class key=value}</c>.</summary>
internal static class HeadingAttributes
{
    /// <summary>The last id wins, classes are joined in order, and an empty id or class is dropped.</summary>
    public static List<HtmlAttribute> Read(ReadOnlySpan<char> text)
    {
        string? id = null;
        List<string> classes = [];
        List<HtmlAttribute> attributes = [];
        foreach (Range range in text.SplitAny(HeadingAttributeSyntax.Separators))
        {
            HtmlAttribute attribute = ReadOne(text[range]);
            switch (attribute)
            {
                case { Name: "id", Value.Length: > 0 }:
                    id = attribute.Value;
                    break;
                case { Name: "class", Value.Length: > 0 }:
                    classes.Add(attribute.Value);
                    break;
                case { Name: not ("" or "id" or "class") }:
                    attributes.Add(attribute);
                    break;
            }
        }

        if (id is not null)
        {
            attributes.Add(new("id", id));
        }

        if (classes.Count > 0)
        {
            attributes.Add(new("class", string.Join(' ', classes)));
        }

        return attributes;
    }

    private static HtmlAttribute ReadOne(ReadOnlySpan<char> word) => word switch
    {
        ['#', .. var id] => new("id", id.ToString()),
        ['.', .. var name] => new("class", name.ToString()),
        _ when word.IndexOf('=') is >= 0 and int equals => new(word[..equals].ToString(), word[(equals + 1)..].ToString()),
        _ => new(word.ToString()),
    };
}
