using Markwright.Events;
using Markwright.Html;

namespace Renderers;

/// <summary>Gives tables, quotes, images and admonitions Bootstrap's classes.</summary>
public sealed class BootstrapRenderer : HtmlRenderer
{
    protected override void WriteStart(in MarkdownEvent e)
    {
        AddAttribute("table", "class", "table table-striped");
        AddAttribute("blockquote", "class", "blockquote");
        AddAttribute("img", "class", "img-fluid");
        if (e.AdmonitionKind is { } kind)
        {
            AddAttribute("div", "class", kind switch
            {
                "tip" => "alert alert-success",
                "warning" => "alert alert-warning",
                "caution" => "alert alert-danger",
                _ => "alert alert-info",
            });
            AddAttribute("p", "class", "alert-heading");
        }

        base.WriteStart(e);
    }
}
