using Markwright.Grammar;
using Markwright.Syntax;

namespace Markwright.Mdast;

/// <summary>mdast has no admonition. It is a quote whose first paragraph is the marker, so that tools that do not know it lose nothing.</summary>
internal static class MdastAdmonitions
{
    public static Paragraph Marker(Admonition admonition)
    {
        string kind = admonition.HasGitHubKind ? admonition.Kind.ToUpperInvariant() : admonition.Kind;
        string fold = admonition.Fold switch { AdmonitionFold.Open => "+", AdmonitionFold.Closed => "-", _ => "" };
        return new(admonition.Title is null ? $"[!{kind}]{fold}" : $"[!{kind}]{fold} {admonition.Title}");
    }

    /// <summary>Null if the blocks do not start with a marker on a line of its own.</summary>
    public static Admonition? Read(NodeList<Block> blocks)
    {
        if (blocks is not [Paragraph { Inlines: [Text { Value: string line }, ..] and ([_] or [_, SoftBreak, _, ..]) } first, ..]
            || AdmonitionSyntax.ScanMarker(line) is not (int length and > 0))
        {
            return null;
        }

        AdmonitionFold fold = Characters.At(line, length) switch { '+' => AdmonitionFold.Open, '-' => AdmonitionFold.Closed, _ => AdmonitionFold.None };
        NodeList<Block> content = first.Inlines.Count == 1 ? blocks[1..] : blocks.ReplaceAt(0, new Paragraph(first.Inlines[2..]));
        return new(line[2..(length - 1)], content) { Fold = fold, Title = line[(fold == AdmonitionFold.None ? length : length + 1)..].Trim(' ') };
    }
}
