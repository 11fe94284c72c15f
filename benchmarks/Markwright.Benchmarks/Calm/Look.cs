using Markwright.Syntax;

namespace Markwright.Benchmarks.Calm;

/// <summary>A character that readers see, and how it is set.</summary>
internal readonly record struct Glyph(char Character, Styles Styles)
{
    /// <summary>Text that becomes a link stays where it is, and so counts as the same.</summary>
    public bool LooksLike(Glyph other) =>
        Character == other.Character && (Styles | Styles.Link) == (other.Styles | Styles.Link);
}

[Flags]
internal enum Styles
{
    None = 0,
    Emphasis = 1,
    Strong = 2,
    Strikethrough = 4,
    Code = 8,
    Math = 16,
    Link = 32,
}

/// <summary>What readers see of the prose in a block, without its white space.</summary>
internal static class Look
{
    public static List<Glyph> Of(Node node)
    {
        List<Glyph> glyphs = [];
        Add(node, Styles.None, glyphs);
        return glyphs;
    }

    /// <summary>The characters of a node that has no children.</summary>
    public static string TextOf(Node node) => node switch
    {
        Text text => text.Value,
        InlineCode code => code.Code,
        InlineMath math => math.Value,
        _ => "",
    };

    private static void Add(Node node, Styles outer, List<Glyph> glyphs)
    {
        Styles styles = outer | StyleOf(node);
        foreach (char character in node is Autolink link ? link.Address : TextOf(node))
        {
            if (!char.IsWhiteSpace(character))
            {
                glyphs.Add(new(character, styles));
            }
        }

        if (node is not (Image or ReferenceImage))
        {
            foreach (Node child in node.Children())
            {
                Add(child, styles, glyphs);
            }
        }
    }

    private static Styles StyleOf(Node node) => node switch
    {
        Emphasis => Styles.Emphasis,
        Strong => Styles.Strong,
        Strikethrough => Styles.Strikethrough,
        InlineCode => Styles.Code,
        InlineMath => Styles.Math,
        Link or ReferenceLink or Autolink => Styles.Link,
        _ => Styles.None,
    };
}
