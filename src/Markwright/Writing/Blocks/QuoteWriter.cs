using System.Globalization;
using Markwright.Grammar;
using Markwright.Parsing;
using Markwright.Syntax;
using Markwright.Writing.Inlines;

namespace Markwright.Writing.Blocks;

/// <summary>Block quotes and admonitions.</summary>
internal static class QuoteWriter
{
    public static void Write(BlockWriter writer, Flow flow, BlockQuote quote)
    {
        writer.Separator.Begin(flow, quote, Opening.Interrupting, '>');
        writer.Lines.Push("> ", "> ");
        flow.Ending = writer.WriteContent(quote, FlowOf(quote, flow.IsTopLevel), quote.Blocks).OutsideQuote();
    }

    public static void Write(BlockWriter writer, Flow flow, Admonition admonition)
    {
        if (SpellMarker(admonition, writer.Context, isNested: !flow.IsTopLevel) is not { } marker)
        {
            WriteAsHtml(writer, flow, admonition);
            return;
        }

        writer.Separator.Begin(flow, admonition, Opening.Interrupting, '>');
        writer.Lines.Push("> ", "> ");
        writer.Lines.WriteLine(marker);
        flow.Ending = writer.WriteContent(admonition, FlowOf(admonition, flow.IsTopLevel), admonition.Blocks).OutsideQuote();
    }

    /// <summary>The flow inside a quote or an admonition. To GitHub the marker of an admonition is the first line of a paragraph.</summary>
    public static Flow FlowOf(Block quote, bool isTopLevel) => quote is Admonition
        ? new(NodeKind.Admonition) { Previous = quote, Ending = new(Open.Paragraph), IsGlued = true }
        : new(NodeKind.BlockQuote, isTopLevel ? Lead.Quote : Lead.NestedQuote);

    /// <summary>The first line, such as <c>[!NOTE]</c>, or null if a parser with these options would not read it.</summary>
    public static string? SpellMarker(Admonition admonition, WriteContext context, bool isNested)
    {
        ParserCallbacks callbacks = context.Options.Callbacks;
        if (!context.Flavor.Admonitions)
        {
            return null;
        }

        // Only the author's own line is sure to hold what a callback made of it.
        if (callbacks != ParserCallbacks.Default && admonition.Original is Admonition original && original.Source!.Options?.Callbacks == callbacks
            && (original.Kind, original.Title, original.Fold) == (admonition.Kind, admonition.Title, admonition.Fold))
        {
            return original.Raw[1..Characters.LineEnd(original.Raw, 0)].Trim(" \t").ToString();
        }

        string tag = $"[!{(admonition.HasGitHubKind ? admonition.Kind.ToUpperInvariant() : admonition.Kind)}]";
        string title = Lines.Join(admonition.Title ?? "").Trim(' ', '\t');
        string rest = admonition.Fold switch { AdmonitionFold.Open => "+", AdmonitionFold.Closed => "-", _ => "" } + (title is "" ? "" : " " + title);
        return AdmonitionSyntax.ScanMarker(tag) == tag.Length && callbacks.ReadAdmonition(tag.AsSpan()[2..^1], rest, isNested) is not null ? tag + rest : null;
    }

    private static void WriteAsHtml(BlockWriter writer, Flow flow, Admonition admonition)
    {
        writer.Context.FallBackToHtml(admonition, "This admonition");
        writer.Separator.Begin(flow, admonition, Opening.Interrupting);
        string title = admonition.Title ?? CultureInfo.InvariantCulture.TextInfo.ToTitleCase(admonition.Kind);
        string start = $"<div class=\"markdown-alert markdown-alert-{HtmlSpelling.Escape(admonition.Kind)}\">\n<p class=\"markdown-alert-title\">{HtmlSpelling.Escape(title)}</p>";
        HtmlBlockWriter.WriteAround(writer, admonition, start, admonition.Blocks, "</div>");
        flow.Ending = new(Open.Html);
    }
}
