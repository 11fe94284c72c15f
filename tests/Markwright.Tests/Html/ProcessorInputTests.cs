using System.Text;
using Markwright.Html;
using Markwright.Syntax;

namespace Markwright.Tests.Html;

public class ProcessorInputTests
{
    [Fact]
    public void Processors_apply_to_text_bytes_and_events_as_to_a_tree()
    {
        const string Text = "*a* [b] c[^1]\n\n[b]: /u\n\n[^1]: *d*\n";
        MarkdownOptions options = new() { Processors = [new Stars()] };
        string expected = Markdown.Parse(Text).ToHtml(options);
        Assert.Contains("★<em>d</em>", expected, StringComparison.Ordinal);
        Assert.Equal(expected, Markdown.ToHtml(Text, options));
        Assert.Equal(expected, new HtmlRenderer(options).Render(Encoding.UTF8.GetBytes(Text)));
        Assert.Equal(expected, Markdown.Read(Text).ToHtml(options));
    }

    private sealed class Stars : NodeProcessor
    {
        public override bool TryWriteHtml(Node node, HtmlOutput output)
        {
            if (node is Emphasis)
            {
                output.WriteText("★").WriteDefault(node);
            }

            return node is Emphasis;
        }
    }
}
