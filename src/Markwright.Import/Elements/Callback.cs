using System.Diagnostics.CodeAnalysis;
using Markwright.Import.Content;
using Markwright.Import.Pages;
using Markwright.Syntax;

namespace Markwright.Import.Elements;

/// <summary>Asks <see cref="ImportOptions.Convert"/> about elements, and puts its nodes in their place.</summary>
internal sealed class Callback(
    Func<ImportedElement, IEnumerable<Node>?>? convert, Mirror? mirror, Conversion conversion)
{
    public bool TryRead(Element element, Flow flow, TextFormat format)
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

    public bool TryConvert(Element element, TextFormat format, [NotNullWhen(true)] out Node[]? nodes)
    {
        nodes = null;
        if (convert is null || mirror is null)
        {
            return false;
        }

        // The callback for an earlier element may have taken this one out of the page.
        AngleSharp.Dom.IElement source = mirror.SourceOf(element);
        if (source.Parent is null)
        {
            nodes = [];
            return true;
        }

        try
        {
            nodes = convert(new(source, element, conversion, format))?.ToArray();
        }
        catch (Exception error) when (error is not (MarkdownException or OperationCanceledException))
        {
            string reason = $"The callback failed on <{element.Name}>: {error.Message}";
            throw new MarkdownException(ErrorCodes.ExtensionFailed, reason, error) { Path = PathOf(element) };
        }

        if (nodes is not null && Array.Exists(nodes, node => node is null))
        {
            throw Misplaced(null, element);
        }

        Refresh(element);
        return nodes is not null;
    }

    public void Refresh(Element element) => mirror?.Refresh(element);

    public static MarkdownException Misplaced(Node? node, Element element)
    {
        string reason =
            $"The callback gave {node?.GetType().Name ?? "null"} for <{element.Name}>, where it cannot stand.";
        return new(ErrorCodes.InvalidStructure, reason) { Path = PathOf(element) };
    }

    public static void Place(Node node, Element element, Flow flow, TextFormat format)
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

    /// <summary>
    /// Such as <c>html/body/ul/li[2]</c>, where the index counts the siblings with the same tag from 0.
    /// </summary>
    private static string PathOf(Element element) =>
        string.Join('/', element.Ancestors().Prepend(element).Reverse().Skip(1).Select(StepTo));

    private static string StepTo(Element element)
    {
        IEnumerable<Element> siblings = element.Parent?.Children.OfType<Element>() ?? [];
        List<Element> alike = [.. siblings.Where(other => other.Name == element.Name)];
        return alike.Count > 1 ? $"{element.Name}[{alike.IndexOf(element)}]" : element.Name;
    }
}
