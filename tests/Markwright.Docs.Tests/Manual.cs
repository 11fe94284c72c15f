using Markwright.Syntax;

namespace Markwright.Docs.Tests;

/// <summary>The README and the pages under <c>docs/</c>.</summary>
internal static class Manual
{
    public static IEnumerable<string> Pages =>
        Directory.EnumerateFiles(PathOf("docs"), "*.md").Select(file => "docs/" + Path.GetFileName(file)).Order(StringComparer.Ordinal).Prepend("README.md");

    public static string PathOf(string page) => Path.Combine(Repository.Root, page);

    public static Document Read(string page) => Markdown.Parse(File.ReadAllText(PathOf(page)));
}
