using Markwright.Syntax;

namespace Markwright.Tests.Html;

public class FenceTests
{
    [Fact]
    public void A_math_fence_is_display_math_where_the_flavor_has_math()
    {
        const string Fence = "```math\na < b\n\nc\n```";
        Assert.Equal(Render.Tree(new MathBlock("a < b\n\nc")), Render.Text(Fence, new() { LineNumbers = true }));
        Assert.StartsWith("<pre><code", Markdown.ToHtml(Fence, new() { Flavor = MarkdownFlavor.Gfm }), StringComparison.Ordinal);
    }

    [Fact]
    public void A_mermaid_fence_is_a_diagram_if_asked()
    {
        const string Fence = "```mermaid\na --> b\n```";
        Assert.Equal("<pre class=\"mermaid\">a --&gt; b\n</pre>", Render.Text(Fence, new() { Diagrams = true, LineNumbers = true }));
        Assert.StartsWith("<pre><code", Render.Text(Fence), StringComparison.Ordinal);
    }
}
