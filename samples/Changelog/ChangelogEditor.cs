using Markwright;
using Markwright.Syntax;

namespace Changelog;

public static class ChangelogEditor
{
    /// <summary>
    /// Adds an entry to the first list under the heading "Unreleased", or starts that list. Returns null if there is no
    /// such heading.
    /// </summary>
    public static string? AddEntry(string changelog, string entry)
    {
        Document document = Markdown.Parse(changelog);
        Heading? unreleased = document.Blocks.OfType<Heading>().FirstOrDefault(IsUnreleased);
        if (unreleased is null)
        {
            return null;
        }

        Range section = document.SectionOf(unreleased);
        Document edited = document.Blocks[section].OfType<BulletList>().FirstOrDefault() is { } list
            ? document.Replace(list, list with { Items = list.Items.Add(entry) })
            : document with { Blocks = document.Blocks.Insert(section.End.Value, new BulletList(entry)) };
        return edited.ToMarkdown();
    }

    private static bool IsUnreleased(Heading heading) => heading.ToPlainText().Trim('[', ']') == "Unreleased";
}
