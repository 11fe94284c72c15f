using Markwright;
using Markwright.Events;
using Markwright.Html;
using Markwright.Syntax;

namespace Renderers;

/// <summary>
/// Renders a page whose code blocks have line numbers and a copy button. The numbers are drawn by CSS, so they are not
/// copied.
/// </summary>
public sealed class CopyButtonRenderer()
    : HtmlRenderer(new MarkdownOptions { Html = new() { LineNumbers = true, Page = new() { Head = Head } } })
{
    private const string Head = """
        <style>.code { position: relative } .copy { position: absolute; top: .6em; right: .6em }</style>
        <script>
        addEventListener("click", e => {
          if (e.target.matches(".copy")) navigator.clipboard.writeText(e.target.nextElementSibling.textContent);
        });
        </script>
        """;

    protected override void WriteStart(in MarkdownEvent e)
    {
        if (e.Kind == NodeKind.CodeBlock)
        {
            Output.WriteRaw("""<div class="code"><button class="copy" type="button">Copy</button>""");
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
}
