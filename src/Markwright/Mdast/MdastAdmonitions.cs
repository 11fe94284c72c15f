using System.Diagnostics.CodeAnalysis;
using Markwright.Grammar;
using Markwright.Syntax;

namespace Markwright.Mdast;

/// <summary>
/// mdast has no admonition. It is a quote whose first paragraph is the marker, so that tools that do not know it lose nothing.
/// </summary>
internal static class MdastAdmonitions
{
    public static Paragraph Marker(Admonition admonition)
    {
        string kind = admonition.HasGitHubKind ? Unicode.ToUpper(admonition.Kind) : admonition.Kind;
        string fold = admonition.Fold switch
        {
            AdmonitionFold.Open => "+",
            AdmonitionFold.Closed => "-",
            _ => "",
        };
        string marker = $"[!{kind}]{fold}";
        return new(admonition.Title is null ? marker : $"{marker} {admonition.Title}");
    }

    /// <summary>False if the blocks do not start with a marker on a line of its own.</summary>
    public static bool TryRead(NodeList<Block> blocks, [NotNullWhen(true)] out Admonition? admonition)
    {
        admonition = null;
        if (blocks is not [Paragraph { Inlines: [Text { Value: string line }, ..] } first, ..])
        {
            return false;
        }

        int markerLength = AdmonitionSyntax.ScanMarker(line);
        bool isWholeLine = first.Inlines is [_] or [_, SoftBreak, _, ..];
        if (markerLength == 0 || !isWholeLine)
        {
            return false;
        }

        AdmonitionFold fold = Characters.At(line, markerLength) switch
        {
            '+' => AdmonitionFold.Open,
            '-' => AdmonitionFold.Closed,
            _ => AdmonitionFold.None,
        };
        string kind = line["[!".Length..(markerLength - "]".Length)];
        int titleStart = fold == AdmonitionFold.None ? markerLength : markerLength + 1;
        NodeList<Block> content = first.Inlines.Count == 1 ? blocks[1..] : blocks.ReplaceAt(0, new Paragraph(first.Inlines[2..]));
        admonition = new(kind, content) { Fold = fold, Title = line[titleStart..].Trim(' ') };
        return true;
    }
}
