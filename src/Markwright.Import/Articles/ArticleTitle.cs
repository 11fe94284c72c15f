using Markwright.Grammar;
using Markwright.Import.Pages;
using Markwright.Import.Parsing;

namespace Markwright.Import.Articles;

/// <summary>Finds the title of an article, which often stands outside its text.</summary>
internal static class ArticleTitle
{
    private const int LongestTitle = 300;

    /// <summary>The title comes before this many other headings.</summary>
    private const int MostHeadings = 500;

    /// <summary>What parts a page's title from the name of its site.</summary>
    private static readonly string[] Separators = [" | ", " - ", " – ", " — ", " · ", " » ", " :: "];

    /// <summary>The element to read before the parts, or null if they start with the title or there is none.</summary>
    public static Element? Find(ParsedPage page, List<Element> parts)
    {
        List<Element> elements = [.. page.Root.WantedDescendants()];
        string declared = DeclaredIn(elements);
        HashSet<Element> article = [.. parts.SelectMany(part => part.Descendants().Prepend(part))];
        List<Element> headings = [.. elements.Where(MayBeTitle).Take(MostHeadings)];

        // The name of the site is in the declared title too, but is shorter than the article's.
        Element? title = headings
            .Where(heading => IsPartOf(declared, heading))
            .OrderByDescending(heading => WordsOf(heading).Length)
            .ThenBy(heading => heading.Name, StringComparer.Ordinal)
            .ThenByDescending(article.Contains)
            .FirstOrDefault();
        title ??= headings.Find(heading => heading.Name == "h1" && article.Contains(heading));
        if (title is not null)
        {
            return article.Contains(title) ? null : title;
        }

        return declared.Length == 0
            ? headings.FindLast(heading => heading.Name == "h1")
            : HeadingOf(WithoutSite(declared));
    }

    private static bool MayBeTitle(Element element) =>
        element.Name is "h1" or "h2" or "h3" && !element.IsOrLiesIn(Role.Hidden);

    private static string DeclaredIn(List<Element> elements)
    {
        Element? shared = elements.Find(element => element.Name == "meta" && element.Has("property", "og:title"));
        Element? own = elements.Find(element => element.Name == "title" && element.Parent!.Name != "svg");
        string title = (shared?.Filled("content") ?? own?.Text() ?? "").Trim();
        return title.Length > LongestTitle ? "" : title;
    }

    private static string WordsOf(Element heading) => LettersOf(heading.ShortText(LongestTitle) ?? "");

    private static string LettersOf(string text) =>
        Unicode.ToUpper(string.Concat(text.Where(c => Unicode.IsLetterOrDigit(c))));

    private static bool IsPartOf(string declared, Element heading)
    {
        string words = WordsOf(heading);
        string all = LettersOf(declared);
        string main = LettersOf(WithoutSite(declared));
        bool isInTitle = main.Contains(words, StringComparison.Ordinal)
            ? words.Length * 2 > main.Length
            : all.StartsWith(words, StringComparison.Ordinal) && words.Length > main.Length / 2;
        bool isLonger = heading.Name == "h1" && main.Length > 0 && words.Contains(main, StringComparison.Ordinal);
        return words.Length > 0 && (isInTitle || isLonger);
    }

    private static string WithoutSite(string title) =>
        title.Split(Separators, StringSplitOptions.None).OrderByDescending(part => part.Length).First();

    private static Element HeadingOf(string text)
    {
        Element heading = new("h1");
        heading.Children.Add(new PageText(text.AsMemory()) { Parent = heading });
        return heading;
    }
}
