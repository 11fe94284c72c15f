using System.Text;
using Markwright.Events;
using Markwright.Grammar;
using Markwright.Syntax;

namespace Markwright.Html.Flow;

/// <summary>A renderer that writes nothing, and notes what the links within a text or a tree can lead to.</summary>
internal sealed class IdCollector : MarkdownRenderer
{
    private StringBuilder? _htmlBlock;

    /// <param name="source">A string or a node. Events cannot be read twice, and give no ids.</param>
    /// <param name="options">The options that it is rendered with.</param>
    public IdCollector(object? source, MarkdownOptions options)
        : base(WithoutEffects(options))
    {
        Source = source;
        if (source is string text)
        {
            Render(text);
        }
        else if (source is Node node)
        {
            Render(node);
        }
    }

    public object? Source { get; }

    /// <summary>With their prefix.</summary>
    public HashSet<string> OfHeadings { get; } = [];

    /// <summary>The ids and names as they are written, if raw HTML is rendered at all.</summary>
    public HashSet<string> InRawHtml { get; } = [];

    internal override void Start(in MarkdownEvent e)
    {
        if (e.Kind == NodeKind.Heading && RenderState.HeadingId is { } id)
        {
            OfHeadings.Add(id);
        }
        else if (e.Kind == NodeKind.HtmlBlock)
        {
            _htmlBlock = new();
        }
    }

    internal override void End(in MarkdownEvent e)
    {
        if (_htmlBlock is not null)
        {
            ReadHtml(_htmlBlock.ToString());
            _htmlBlock = null;
        }
    }

    internal override void Leaf(in MarkdownEvent e)
    {
        if (e.Kind == NodeKind.HtmlInline)
        {
            ReadHtml(e.Content);
        }
    }

    internal override void Text(ReadOnlySpan<char> text) => _htmlBlock?.Append(text);

    private protected override void Reset() => _htmlBlock = null;

    /// <summary>A caller's hooks and reports are left to the rendering that is seen.</summary>
    private static MarkdownOptions WithoutEffects(MarkdownOptions options) => options with
    {
        Processors = [],
        Writer = new() { Lenient = true },
        Html = options.Html with { Highlighter = null },
    };

    private void ReadHtml(ReadOnlySpan<char> html)
    {
        if (Options.Html.RawHtml is RawHtml.Omit or RawHtml.Escape)
        {
            return;
        }

        for (HtmlTokenizer tokens = new(html); tokens.Read();)
        {
            if (tokens.Token == HtmlToken.StartTag)
            {
                ReadAttributes(tokens.Attributes);
            }
        }
    }

    private void ReadAttributes(HtmlAttributeReader attributes)
    {
        while (attributes.Read())
        {
            if (Ascii.EqualsIgnoreCase(attributes.Name, "id") || Ascii.EqualsIgnoreCase(attributes.Name, "name"))
            {
                InRawHtml.Add(HtmlText.Decode(attributes.Value).ToString());
            }
        }
    }
}
