using AngleSharp.Dom;
using Markwright.Import.Content;
using Markwright.Import.Elements;
using Markwright.Syntax;
using Element = Markwright.Import.Pages.Element;

namespace Markwright.Import;

/// <summary>
/// An element that <see cref="ImportOptions.Convert"/> may take over, with the means to convert what is inside it.
/// </summary>
public sealed class ImportedElement
{
    private readonly Element _element;
    private readonly Conversion _conversion;
    private readonly TextFormat _format;

    internal ImportedElement(IElement source, Element element, Conversion conversion, TextFormat format)
    {
        _element = element;
        Source = source;
        _conversion = conversion;
        _format = format;
    }

    /// <summary>AngleSharp's element.</summary>
    public IElement Source { get; }

    /// <summary>Converts what is inside the element to blocks. Each call converts it again.</summary>
    public NodeList<Block> ConvertBlocks() => Convert(_format);

    /// <summary>
    /// Converts what is inside the element to inlines, with a space between its blocks. Each call converts it again.
    /// </summary>
    public NodeList<Inline> ConvertInlines() => Phrasing.Of(Convert(TextFormat.None));

    private NodeList<Block> Convert(TextFormat format)
    {
        _conversion.Callback.Refresh(_element);
        return _conversion.BlocksIn(_element, format);
    }
}
