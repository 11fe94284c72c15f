using Markwright.Syntax;

namespace Markwright.Docs.Tests;

/// <summary>A C# block of the manual, and what the block after it says that it prints.</summary>
internal sealed record Example(int Line, string Code, string? Output);

/// <summary>The README and the pages under <c>docs/</c>.</summary>
internal static class Manual
{
    public static IEnumerable<string> Pages => PagesIn(Repository.Root);

    public static IEnumerable<string> PagesIn(string root) => Directory.EnumerateFiles(Path.Combine(root, "docs"), "*.md")
        .Select(file => "docs/" + Path.GetFileName(file))
        .Order(StringComparer.Ordinal)
        .Prepend("README.md");

    public static string PathOf(string page) => Path.Combine(Repository.Root, page);

    public static Document Read(string page) => Markdown.Parse(File.ReadAllText(PathOf(page)));

    public static IEnumerable<Example> ExamplesIn(Document page)
    {
        CodeBlock[] blocks = [.. page.Descendants<CodeBlock>()];
        foreach ((int index, CodeBlock block) in blocks.Index().Where(pair => pair.Item.Language == "csharp"))
        {
            CodeBlock? next = blocks.ElementAtOrDefault(index + 1);
            bool isOutput = next is { Language: "text" or "html" or "json" or "markdown" };
            yield return new(block.Position!.Value.Start.Line, block.Code, isOutput ? next!.Code.TrimEnd('\n') : null);
        }
    }
}
