using System.Buffers;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using Markwright.Buffers;
using Markwright.Composing;
using Markwright.Events;
using Markwright.Formatting;
using Markwright.Html;
using Markwright.Parsing;
using Markwright.Syntax;
using Markwright.Writing;

namespace Markwright;

/// <summary>
/// The common conversions among text, events and trees. To write somewhere other than a string, use
/// <see cref="HtmlRenderer"/> or <see cref="MarkdownWriter"/>. Without options, a parsed tree uses those that it was
/// parsed with.
/// </summary>
public static class Markdown
{
    /// <summary>Reads text as a tree, which is written back byte for byte wherever it is not edited.</summary>
    /// <exception cref="MarkdownLimitException">The text is past a limit.</exception>
    public static Document Parse(string markdown, MarkdownOptions? options = null) =>
        DocumentParser.Parse(Require.NotNull(markdown, nameof(markdown)), options ?? MarkdownOptions.Shared);

    /// <summary>Reads text as events, without building a tree.</summary>
    public static EventSequence Read(string markdown, MarkdownOptions? options = null) =>
        new(Require.NotNull(markdown, nameof(markdown)), options ?? MarkdownOptions.Shared);

    /// <summary>
    /// Builds a document from an interpolated string whose literal parts are Markdown and whose holes are data. A
    /// string stays text wherever it lands, other values are formatted in the invariant culture, and nodes and
    /// sequences of them are put in as they are. No value changes the structure around it. To keep the tags of a site's
    /// own template language as they are, use <see cref="MarkdownFlavor.Templates"/>.
    /// </summary>
    /// <remarks>
    /// A sequence's format is its separator if it is in single quotes, as in <c>{links:', '}</c>, or has no letter,
    /// digit or <c>#</c>. <c>- [{done}] </c> is a task if the value is a Boolean, <c>x</c>, a space or empty, and
    /// <c>&gt; [!{kind}]</c> is an admonition. Dollar signs with a hole beside one of them and a word or a percent sign
    /// between them are prices; <c>$`…`$</c> is always math. In a URL, a hole after <c>=</c> is percent-encoded unless
    /// it is so already, the slashes of a value after a leading <c>/</c> are dropped, and any other value that would
    /// change the host is refused. In a grid table only the last cell of a line can hold a hole, since it moves the
    /// border.
    /// </remarks>
    /// <exception cref="MarkdownException">A hole stands where its value cannot be kept inert, or its node does not fit.</exception>
    public static Document Template(FormattableString template, MarkdownOptions? options = null) =>
        TemplateReader.ToDocument(Require.NotNull(template, nameof(template)), options);

    /// <summary>
    /// Like <see cref="Template"/>, for the content of a paragraph, a heading or a cell. Its start opens no block.
    /// </summary>
    /// <exception cref="MarkdownException">A hole is refused, or the text is more than one paragraph.</exception>
    public static NodeList<Inline> InlineTemplate(FormattableString template, MarkdownOptions? options = null) =>
        TemplateReader.ToInlines(Require.NotNull(template, nameof(template)), options);

    /// <summary>
    /// One document of several, in which every link and footnote leads where it did: a label that clashes with an earlier one
    /// is changed. It has the options of the first. Front matter is kept only at the very top.
    /// </summary>
    public static Document Join(params Document[] documents) => Joiner.Join(Require.Copy(documents, nameof(documents)));

    /// <inheritdoc cref="Join(Document[])"/>
    public static Document Join(IEnumerable<Document> documents) =>
        Joiner.Join(Require.Copy(documents, nameof(documents)));

    /// <summary>Rewrites text in one consistent style. The author's line breaks, escapes and entities are kept.</summary>
    /// <exception cref="MarkdownLimitException">The text is past a limit.</exception>
    public static string Format(string markdown, MarkdownOptions? options = null) =>
        Formatter.Format(Require.NotNull(markdown, nameof(markdown)), options ?? MarkdownOptions.Shared);

    /// <summary>
    /// Renders text as HTML, without building a tree unless there are processors. By default the result is safe
    /// whatever the text.
    /// </summary>
    /// <exception cref="MarkdownLimitException">The text is past a limit.</exception>
    public static string ToHtml(string markdown, MarkdownOptions? options = null) =>
        HtmlRenderer.RenderShared(Require.NotNull(markdown, nameof(markdown)), options ?? MarkdownOptions.Shared);

    /// <summary>Renders UTF-8 text as HTML. A byte-order mark is dropped, and invalid bytes become U+FFFD.</summary>
    /// <exception cref="MarkdownLimitException">The text is past a limit.</exception>
    [OverloadResolutionPriority(-1)]
    [SuppressMessage("ApiDesign", "RS0026", Justification = "The first argument tells the overloads apart.")]
    public static string ToHtml(ReadOnlySpan<byte> markdown, MarkdownOptions? options = null) =>
        ToHtml(Utf8Input.Decode(markdown, LimitsOf(options)), options);

    /// <summary>Renders the rest of a stream of UTF-8 text as HTML.</summary>
    /// <exception cref="MarkdownLimitException">The text is past a limit.</exception>
    [SuppressMessage("ApiDesign", "RS0026", Justification = "The first argument tells the overloads apart.")]
    public static string ToHtml(Stream markdown, MarkdownOptions? options = null) =>
        ToHtml(Utf8Input.Read(Require.NotNull(markdown, nameof(markdown)), LimitsOf(options)), options);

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

    /// <summary>
    /// Writes what <see cref="ToMarkdown(Node, MarkdownOptions)"/> gives. If the tree cannot be written, nothing is.
    /// </summary>
    /// <inheritdoc cref="ToMarkdown(Node, MarkdownOptions)" path="/exception"/>
    public static void WriteTo(this Node node, TextWriter output, MarkdownOptions? options = null) =>
        NodeWriter.WriteTo(node, TextSink.For(output), options);

    /// <summary>
    /// Writes what <see cref="ToMarkdown(Node, MarkdownOptions)"/> gives, as UTF-8. If the tree cannot be written,
    /// nothing is.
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

    /// <summary>
    /// Writes events as Markdown. Text events that still have their range keep the author's escapes and entities.
    /// </summary>
    /// <exception cref="MarkdownException">The events are unbalanced or wrongly nested, or a node cannot be written.</exception>
    public static string ToMarkdown(this IEnumerable<MarkdownEvent> events, MarkdownOptions? options = null)
    {
        CharBuffer output = new();
        BlockStream stream = new(options ?? MarkdownOptions.Shared, output);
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

    /// <summary>
    /// Lists every problem that would keep <see cref="ToMarkdown(Node, MarkdownOptions)"/> from writing the tree.
    /// </summary>
    public static IReadOnlyList<MarkdownProblem> Validate(this Node node, MarkdownOptions? options = null) =>
        NodeWriter.FindProblems(node, options);

    /// <summary>
    /// Like <see cref="Validate(Node, MarkdownOptions)"/>, and can also list what is written well but leads astray.
    /// </summary>
    /// <param name="node">The tree.</param>
    /// <param name="checkLabels">Whether to list the labels that are defined twice or not at all.</param>
    /// <param name="options">The options.</param>
    [SuppressMessage("ApiDesign", "RS0026", Justification = "No call can mean both, since this one requires a Boolean.")]
    public static IReadOnlyList<MarkdownProblem> Validate(this Node node, bool checkLabels, MarkdownOptions? options = null) =>
        [.. node.Validate(options), .. checkLabels ? LabelChecker.Check(node) : []];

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
    public static Document ToDocument(this IEnumerable<MarkdownEvent> events, MarkdownOptions? options = null) =>
        EventTrees.ToDocument(Require.NotNull(events, nameof(events)), LimitsOf(options));

    private static MarkdownLimits LimitsOf(MarkdownOptions? options) => (options ?? MarkdownOptions.Shared).Limits;
}
