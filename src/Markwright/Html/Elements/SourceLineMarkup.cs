using System.Globalization;
using Markwright.Events;
using Markwright.Html.Markup;
using Markwright.Syntax;

namespace Markwright.Html.Elements;

/// <summary>The <c>data-line</c> of <see cref="HtmlOptions.SourceLines"/>.</summary>
internal sealed class SourceLineMarkup(TagWriter tags)
{
    /// <summary>The text that the last event came from, with the starts of its lines.</summary>
    private SourceText? _source;

    /// <summary>Gives the line of a block to the next start tag. A built block has none.</summary>
    public void Mark(in MarkdownEvent block)
    {
        if (LineOf(block) is int line)
        {
            tags.AddFromDocument([new("data-line", line.ToString(CultureInfo.InvariantCulture))]);
        }
    }

    public void Reset() => _source = null;

    private int? LineOf(in MarkdownEvent block)
    {
        if (block.Source is not { } text)
        {
            return block.Node?.Position?.Start.Line;
        }

        if (!ReferenceEquals(_source?.Text, text))
        {
            _source = new(text);
        }

        return _source.PointAt(block.SourceStart).Line;
    }
}
