using Markwright.Html;
using Markwright.Syntax;

namespace Markwright.Tests.Html;

/// <summary>Renders without the final newline, which a raw string literal cannot show.</summary>
internal static class Render
{
    public static MarkdownOptions With(HtmlOptions? html) =>
        new() { Flavor = MarkdownFlavor.GitHub with { HeadingAttributes = true, DefinitionLists = true }, Html = html ?? new() };

    public static string Text(string markdown, HtmlOptions? html = null) => Markdown.ToHtml(markdown, With(html)).TrimEnd('\n');

    public static string Tree(Node node, HtmlOptions? html = null) => node.ToHtml(With(html)).TrimEnd('\n');
}
