using Markwright;
using Markwright.Events;
using Markwright.Highlighting;
using Markwright.Html;
using Markwright.Syntax;

namespace Chat;

/// <summary>Renders one answer, with a copy button on its code and the name of the site on its links.</summary>
public sealed class ChatRenderer() : HtmlRenderer(ChatOptions)
{
    public static TextMateHighlighter Highlighter { get; } = new();

    private static MarkdownOptions ChatOptions { get; } = new()
    {
        Flavor = MarkdownFlavor.Chat,
        Html = new() { Highlighter = Highlighter },
    };

    protected override void WriteStart(in MarkdownEvent e)
    {
        if (e.Kind == NodeKind.CodeBlock)
        {
            Output.WriteRaw("""<div class="code"><button class="copy" type="button">Copy</button>""");
        }
        else if (e.Kind is NodeKind.Link or NodeKind.ReferenceLink && SiteOf(e.Url) is { } site)
        {
            AddAttribute("a", "data-site", site);
        }

        base.WriteStart(e);
    }

    protected override void WriteEnd(in MarkdownEvent e)
    {
        base.WriteEnd(e);
        if (e.Kind == NodeKind.CodeBlock)
        {
            Output.EndTag("div");
        }
    }

    private static string? SiteOf(ReadOnlySpan<char> url) =>
        Uri.TryCreate(url.ToString(), UriKind.Absolute, out Uri? address) && address.Scheme is "http" or "https"
            ? address.IdnHost
            : null;
}
