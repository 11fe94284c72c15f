using System.Buffers;
using Markwright.Buffers;
using Markwright.Editing;
using Markwright.Events;
using Markwright.Html;
using Markwright.Parsing;
using Markwright.Syntax;
using Markwright.Writing;

namespace Markwright;

/// <summary>
/// The common conversions among text, events and trees. To write somewhere other than a string, use
/// <see cref="HtmlRenderer"/> or <see cref="MarkdownWriter"/>. Without options, a parsed tree uses those that it was parsed with.
/// </summary>
public static class Markdown
{
    /// <summary>Reads text as a tree, which is written back byte for byte wherever it is not edited.</summary>
    /// <exception cref="MarkdownLimitException">The text is past a limit.</exception>
    public static Document Parse(string markdown, MarkdownOptions? options = null) =>
        DocumentParser.Parse(Require.NotNull(markdown, nameof(markdown)), options ?? MarkdownOptions.Default);

    /// <summary>Reads text as events, without building a tree.</summary>
    public static EventSequence Read(string markdown, MarkdownOptions? options = null) =>
        new(Require.NotNull(markdown, nameof(markdown)), options ?? MarkdownOptions.Default);

    /// <summary>Rewrites text in one consistent style. The author's line breaks, escapes and entities are kept.</summary>
    /// <exception cref="MarkdownLimitException">The text is past a limit.</exception>
    public static string Format(string markdown, MarkdownOptions? options = null)
    {
        options ??= MarkdownOptions.Default;
        return Parse(markdown, options).ToMarkdown(options with { Writer = options.Writer with { Restyle = true, ExactWhitespace = true } });
    }

    /// <summary>Renders text as HTML, without building a tree. By default the result is safe whatever the text.</summary>
    /// <exception cref="MarkdownLimitException">The text is past a limit.</exception>
    public static string ToHtml(string markdown, MarkdownOptions? options = null) =>
        HtmlRenderer.RenderShared(Require.NotNull(markdown, nameof(markdown)), options ?? MarkdownOptions.Default);

    /// <summary>Renders a tree as HTML. A part of a parsed document finds its links and footnotes in that document.</summary>
    public static string ToHtml(this Node node, MarkdownOptions? options = null) =>
        new HtmlRenderer(NodeWriter.OptionsFor(node, options)).Render(node);

    /// <summary>Renders events as HTML.</summary>
    /// <exception cref="MarkdownException">The events are unbalanced or wrongly nested.</exception>
    public static string ToHtml(this IEnumerable<MarkdownEvent> events, MarkdownOptions? options = null) =>
        new HtmlRenderer(options).Render(events);

    /// <summary>Writes a tree as Markdown that means that tree.</summary>
    /// <exception cref="MarkdownWriteException">A node cannot be written.</exception>
    public static string ToMarkdown(this Node node, MarkdownOptions? options = null) => NodeWriter.ToText(node, options);

    /// <summary>Writes what <see cref="ToMarkdown(Node, MarkdownOptions)"/> gives. If the tree cannot be written, nothing is.</summary>
    /// <inheritdoc cref="ToMarkdown(Node, MarkdownOptions)" path="/exception"/>
    public static void WriteTo(this Node node, TextWriter output, MarkdownOptions? options = null) =>
        NodeWriter.WriteTo(node, TextSink.For(output), options);

    /// <summary>
    /// Writes what <see cref="ToMarkdown(Node, MarkdownOptions)"/> gives, as UTF-8. If the tree cannot be written, nothing is.
    /// </summary>
    /// <inheritdoc cref="ToMarkdown(Node, MarkdownOptions)" path="/exception"/>
    public static void WriteTo(this Node node, Stream output, MarkdownOptions? options = null) =>
        NodeWriter.WriteTo(node, TextSink.For(output), options);

    /// <inheritdoc cref="WriteTo(Node, Stream, MarkdownOptions)"/>
    public static void WriteTo(this Node node, IBufferWriter<byte> output, MarkdownOptions? options = null) =>
        NodeWriter.WriteTo(node, TextSink.For(output), options);

    /// <inheritdoc cref="WriteTo(Node, Stream, MarkdownOptions)"/>
    public static Task WriteToAsync(
        this Node node, Stream output, MarkdownOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(output);
        ArrayBufferWriter<byte> bytes = new();
        node.WriteTo(bytes, options);
        return output.WriteAsync(bytes.WrittenMemory, cancellationToken).AsTask();
    }

    /// <summary>Writes events as Markdown. Text events that still have their range keep the author's escapes and entities.</summary>
    /// <exception cref="MarkdownException">The events are unbalanced or wrongly nested, or a node cannot be written.</exception>
    public static string ToMarkdown(this IEnumerable<MarkdownEvent> events, MarkdownOptions? options = null)
    {
        CharBuffer output = new();
        BlockStream stream = new(options ?? MarkdownOptions.Default, output);
        foreach (MarkdownEvent e in Require.NotNull(events, nameof(events)))
        {
            stream.Add(e);
        }

        stream.CheckEnd();
        stream.Finish();
        string markdown = output.ToString();
        output.Release();
        return markdown;
    }

    /// <summary>Lists every problem that would keep <see cref="ToMarkdown(Node, MarkdownOptions)"/> from writing the tree.</summary>
    public static IReadOnlyList<MarkdownProblem> Validate(this Node node, MarkdownOptions? options = null) =>
        NodeWriter.FindProblems(node, options);

    /// <summary>Walks a tree as events. A <see cref="Document"/> has no events of its own.</summary>
    public static IEnumerable<MarkdownEvent> ToEvents(this Node node, MarkdownOptions? options = null)
    {
        return Walk(node, NodeWriter.OptionsFor(node, options).Limits);

        static IEnumerable<MarkdownEvent> Walk(Node root, MarkdownLimits limits)
        {
            for (TreeWalker walker = new(root, limits); walker.TryRead(out MarkdownEvent e);)
            {
                yield return e;
            }
        }
    }

    /// <summary>Builds a tree from events.</summary>
    /// <exception cref="MarkdownException">The events are unbalanced or wrongly nested.</exception>
    public static Document ToDocument(this IEnumerable<MarkdownEvent> events, MarkdownOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(events);
        EventChecker checker = new((options ?? MarkdownOptions.Default).Limits);
        TreeBuilder builder = new();
        foreach (MarkdownEvent e in events)
        {
            checker.Check(e);
            builder.Add(e);
        }

        checker.CheckEnd();
        Document document = new(builder.Take<Block>());
        builder.Release();
        return document;
    }
}
