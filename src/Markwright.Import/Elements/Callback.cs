using System.Diagnostics.CodeAnalysis;
using AngleSharp.Dom;
using Markwright.Import.Content;
using Markwright.Syntax;

namespace Markwright.Import.Elements;

/// <summary>Asks <see cref="ImportOptions.Convert"/> about elements, and puts its nodes in their place.</summary>
internal sealed class Callback(Func<ImportedElement, IEnumerable<Node>?>? convert, Conversion conversion)
{
    public bool TryRead(IElement element, Flow flow, TextFormat format)
    {
        if (!TryConvert(element, format, out Node[]? nodes))
        {
            return false;
        }

        foreach (Node node in nodes)
        {
            Place(node, element, flow, format);
        }

        return true;
    }

    public bool TryConvert(IElement element, TextFormat format, [NotNullWhen(true)] out Node[]? nodes)
    {
        try
        {
            nodes = convert?.Invoke(new(element, conversion, format))?.ToArray();
        }
        catch (Exception error) when (error is not (MarkdownException or OperationCanceledException))
        {
            string reason = $"The callback failed on <{element.LocalName}>: {error.Message}";
            throw new MarkdownException(ErrorCodes.ExtensionFailed, reason, error) { Path = PathOf(element) };
        }

        if (nodes is not null && Array.Exists(nodes, node => node is null))
        {
            throw Misplaced(null, element);
        }

        return nodes is not null;
    }

    public static MarkdownException Misplaced(Node? node, IElement element)
    {
        string reason = $"The callback gave {node?.GetType().Name ?? "null"} for <{element.LocalName}>, where it cannot stand.";
        return new(ErrorCodes.InvalidStructure, reason) { Path = PathOf(element) };
    }

    public static void Place(Node node, IElement element, Flow flow, TextFormat format)
    {
        switch (node)
        {
            case Text text:
                flow.Paragraph.AddText(text.Value, format);
                break;
            case Link or Autolink or ReferenceLink:
                flow.Paragraph.Add((Inline)node, format.Without(MarkKind.Link));
                break;
            case Inline inline:
                flow.Paragraph.Add(inline, format);
                break;
            case Document document:
                flow.AddRange(document.Blocks);
                break;
            case Block or ListItem or DefinitionListItem:
                flow.Add(node);
                break;
            default:
                throw Misplaced(node, element);
        }
    }

    /// <summary>Such as <c>html/body/ul/li[2]</c>, where the index counts the siblings with the same tag from 0.</summary>
    private static string PathOf(IElement element) =>
        string.Join('/', element.GetInclusiveAncestors().OfType<IElement>().Reverse().Select(StepTo));

    private static string StepTo(IElement element)
    {
        IEnumerable<IElement> siblings = element.Parent?.ChildNodes.OfType<IElement>() ?? [];
        List<IElement> alike = [.. siblings.Where(other => other.LocalName == element.LocalName)];
        return alike.Count > 1 ? $"{element.LocalName}[{alike.IndexOf(element)}]" : element.LocalName;
    }
}
