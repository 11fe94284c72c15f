using Markwright;
using Markwright.Syntax;

namespace ReadmeUpdater;

public sealed record Package(string Name, string Version, string Description);

public static class Readme
{
    /// <summary>
    /// Puts a table of packages between the README's two marker comments, and leaves every other byte as it is.
    /// </summary>
    /// <exception cref="MarkdownException">The markers are missing, repeated or out of order.</exception>
    public static string Update(string readme, IEnumerable<Package> packages)
    {
        Table table = TableBuilder.From(packages.OrderBy(package => package.Name, StringComparer.Ordinal))
            .AddColumn("Package", package => new Link($"src/{package.Name}", package.Name))
            .AddColumn("Version", package => package.Version)
            .AddColumn("Description", package => package.Description)
            .Build();
        return Markdown.Parse(readme).ReplaceBetween("packages", "/packages", table).ToMarkdown();
    }
}
