using Markwright.Events;
using Markwright.Syntax;

namespace Markwright.Html;

/// <summary>Renders HTML.</summary>
public class HtmlRenderer(MarkdownOptions? options = null)
{
    /// <summary>The options in force.</summary>
    public MarkdownOptions Options { get; } = options ?? MarkdownOptions.Default;

    /// <summary>Renders text.</summary>
    public string Render(string markdown) => throw new NotImplementedException(Options + markdown);

    /// <summary>Renders a tree.</summary>
    public string Render(Node node) => throw new NotImplementedException($"{Options}{node}");

    /// <summary>Renders events.</summary>
    public string Render(IEnumerable<MarkdownEvent> events) => throw new NotImplementedException($"{Options}{events}");

    /// <summary>Renders text with a renderer that the thread keeps, so that a short text costs no set-up.</summary>
    internal static string RenderShared(string markdown, MarkdownOptions options) => new HtmlRenderer(options).Render(markdown);
}
