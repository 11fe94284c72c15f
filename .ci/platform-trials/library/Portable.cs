using Markwright;
using Markwright.Html;
using Markwright.Parsing;
using Markwright.Syntax;

/// <summary>What a library that is built only for .NET Standard may do inside a .NET 10 program.</summary>
public static class Portable
{
    public static string Run()
    {
        MarkdownOptions options = MarkdownOptions.Default with
        {
            Flavor = MarkdownFlavor.GitHub with { Mark = true },
            Html = new HtmlOptions { HeadingIds = true },
            Rules = [new Variable()],
        };
        Document document = Markdown.Template($"# {"*a*"}\n\n- {new[] { "b", "c" }}", options);
        document = document.Rewrite<Heading>(heading => heading with { Level = 2 });
        document = document with { Blocks = [.. document.Blocks[..^1], new Paragraph($"Hi {new Strong("d")}")] };
        Range range = Markdown.Parse("\ne").Blocks[0].Position!.Value.Range;
        return document.ToMarkdown() + Markdown.ToHtml("==@f==", options) + range;
    }

    private sealed class Variable() : InlineSyntax(typeof(InlineMath), '@')
    {
        public override void Scan(ref InlineCursor cursor) => cursor.Take(new InlineMath("x"), 2);
    }
}
