using Markwright.Grammar;
using Markwright.Syntax;

namespace Markwright.Writing.Custom;

/// <summary>The HTML block, if any, that the raw lines of a custom block have opened.</summary>
internal sealed class RawHtmlBlock(Node node, WriteContext context)
{
    private RawHtmlFiller? _filler;

    public HtmlBlockKind Kind { get; private set; }

    public bool IsOpen => Kind != HtmlBlockKind.None;

    /// <summary>Opens the block that a line starts, if it starts one.</summary>
    public void Start(ReadOnlySpan<char> line, bool inParagraph)
    {
        HtmlBlockKind kind = HtmlBlockSyntax.KindOf(line);

        // "<" + url + ">" is an autolink.
        bool isText = kind == HtmlBlockKind.LoneTag && (inParagraph || line is [_, Skeleton.StandIn, '>']);
        if (kind != HtmlBlockKind.None && !isText)
        {
            Kind = kind;
            _filler = new(node, context);
        }
    }

    /// <summary>The next line of the open block, with its holes filled.</summary>
    public string Fill(Skeleton line)
    {
        string filled = context.Style.EscapeText ? _filler!.Fill(line, ..) : Lines.Join(line.Fill(..));
        _filler!.EndLine();
        if (HtmlBlockSyntax.Ends(Kind, line.Text))
        {
            Close();
        }

        return filled;
    }

    public void AddBlankLine()
    {
        if (HtmlBlockSyntax.EndsAtBlankLine(Kind))
        {
            Close();
        }
    }

    private void Close() => Kind = HtmlBlockKind.None;
}
