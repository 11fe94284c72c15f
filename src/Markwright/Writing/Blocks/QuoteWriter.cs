using Markwright.Extensions;
using Markwright.Grammar;
using Markwright.Html;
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
            WriteWithoutMarker(writer, flow, admonition);
            return;
        }

        writer.Separator.Begin(flow, admonition, Opening.Interrupting, '>');
        writer.Lines.Push("> ", "> ");
        writer.Lines.WriteLine(marker);
        Flow content = FlowOf(admonition, flow.IsTopLevel);
        content.IsGlued = !HadBlankLineBelowMarker(admonition);
        flow.Ending = writer.WriteContent(admonition, content, admonition.Blocks).OutsideQuote();
    }

    /// <summary>
    /// The flow inside a quote or an admonition. To GitHub the marker of an admonition starts a paragraph.
    /// </summary>
    public static Flow FlowOf(Block quote, bool isTopLevel)
    {
        if (quote is Admonition)
        {
            return new(NodeKind.Admonition) { Previous = quote, Ending = new(Open.Paragraph), IsGlued = true };
        }

        return new(NodeKind.BlockQuote, isTopLevel ? Lead.Quote : Lead.NestedQuote);
    }

    /// <summary>
    /// The first line, such as <c>[!NOTE]</c>, or null if a parser with these options would not read it.
    /// </summary>
    public static string? SpellMarker(Admonition admonition, WriteContext context, bool isNested)
    {
        ParserCallbacks callbacks = context.Options.Callbacks;
        if (!context.Flavor.Admonitions)
        {
            return null;
        }

        // Only the author's own line is sure to hold what a callback made of it.
        if (callbacks != ParserCallbacks.Default && HasAuthoredMarker(admonition, callbacks))
        {
            return admonition.Raw[1..Characters.LineEnd(admonition.Raw, 0)].Trim(" \t").ToString();
        }

        string kind = admonition.HasGitHubKind ? Unicode.ToUpper(admonition.Kind) : admonition.Kind;
        string tag = $"[!{kind}]";
        string fold = admonition.Fold switch { AdmonitionFold.Open => "+", AdmonitionFold.Closed => "-", _ => "" };
        string title = Lines.Join(admonition.Title ?? "").Trim(' ', '\t');
        string rest = title is "" ? fold : $"{fold} {title}";
        bool isRead = AdmonitionSyntax.ScanMarker(tag) == tag.Length
            && (context.Dialect.ReadsAnyCallout || callbacks.ReadAdmonition(kind, rest, isNested) is not null);
        return isRead ? tag + rest : null;
    }

    /// <summary>
    /// Other formatters join the marker to the text below it, and authors put a blank line there against that.
    /// </summary>
    private static bool HadBlankLineBelowMarker(Admonition admonition) =>
        admonition.Original is Admonition { Blocks: [var first, ..] } parsed
        && Separator.HasBlankLine(parsed.Source!.Text.AsSpan(parsed.SourceStart..first.SourceStart));

    private static void WriteWithoutMarker(BlockWriter writer, Flow flow, Admonition admonition)
    {
        if (SiteContainerFor(admonition, writer.Context.Flavor) is { Rule: BlockSyntax rule } container)
        {
            bool isWritten = RuleBlockWriter.TryWrite(writer, flow, container, rule);
            if (isWritten)
            {
                return;
            }
        }

        writer.Context.FallBackToHtml(admonition, "This admonition");
        FallbackWriter.WriteBlock(writer, flow, admonition, FallbackMarkup.Admonition(admonition), admonition.Blocks);
    }

    /// <summary>The container that a site shows as this admonition, if it has one.</summary>
    private static RuleBlock? SiteContainerFor(Admonition admonition, MarkdownFlavor flavor)
    {
        BlockTitle? title = admonition.Title is null ? null : new(new Text(admonition.Title));
        string name = Dialect.Of(flavor).ContainerName?.Invoke(admonition) ?? admonition.Kind;
        return flavor switch
        {
            { Engine: null } => null,
            { IndentedContainers: true } =>
                new IndentedContainer(name, admonition.Blocks) { Title = title, Fold = admonition.Fold },
            { Containers: true } => new Container(name, admonition.Blocks) { Title = title },
            _ => null,
        };
    }

    private static bool HasAuthoredMarker(Admonition admonition, ParserCallbacks callbacks) =>
        admonition.Original is Admonition original
        && original.Source!.Options?.Callbacks == callbacks
        && original.Kind == admonition.Kind
        && original.Title == admonition.Title
        && original.Fold == admonition.Fold;
}
