using System.Text;
using Markwright.Grammar;
using Markwright.Import.Pages;

namespace Markwright.Import.Articles;

/// <summary>What an element's tag, role, classes and id suggest about its being part of the article.</summary>
[Flags]
internal enum Hint
{
    None = 0,

    /// <summary>It is named as the text of a page is.</summary>
    Content = 1,

    /// <summary>It is named as what stands beside or inside an article, such as a box of links.</summary>
    Aside = 2,

    /// <summary>It is named as the frame of a site is, such as a menu or the comments.</summary>
    Frame = 4,

    /// <summary>
    /// It is named as a column of the layout is, which may hold the article whatever else it is called.
    /// </summary>
    Column = 8,

    /// <summary>It says outright that it is the body of the article.</summary>
    Body = 16,

    /// <summary>It says outright that it is the main part of the page, which often has teasers too.</summary>
    Main = 32,
}

/// <summary>Reads the names that a site gives its elements.</summary>
internal static class Hints
{
    private static readonly (Hint Hint, string Words)[] Vocabulary =
    [
        (Hint.Content | Hint.Column, "article articlebody body content main maincontent"),
        (Hint.Content, "entry hentry page post text blog story prose"),
        (Hint.Column, "column layout wrapper has with and"),
        (Hint.Frame | Hint.Aside, "banner comment comments commentlist footer sidebar sponsor sponsored related gdpr"),
        (Hint.Frame | Hint.Aside, "ad ads advert advertisement newsletter cookie consent recommended recirculation"),
        (Hint.Frame | Hint.Aside, "relatedposts sharedaddy"),
        (Hint.Frame, "breadcrumb breadcrumbs disqus menu nav navbar navigation navheader navfooter pagination pager"),
        (Hint.Frame, "popup modal replies social supplemental header toolbar navbox"),
        (Hint.Aside, "hidden contact foot masthead meta outbrain taboola promo share sharing shopping tags tool tools"),
        (Hint.Aside, "widget subscribe signup trending popular"),
    ];

    private static readonly Dictionary<string, Hint> Words = Vocabulary
        .SelectMany(row => row.Words.Split(' ').Select(word => (word, row.Hint)))
        .ToDictionary(row => row.word, row => row.Hint);

    public static Hint Of(Element element)
    {
        if (element.Is(Role.Article) || element.ValueOf("itemprop").Contains("articleBody", StringComparison.Ordinal))
        {
            return Hint.Content | Hint.Column | Hint.Body;
        }

        if (element.Name == "main" || element.Has("role", "main"))
        {
            return Hint.Content | Hint.Column | Hint.Main;
        }

        // A section's id is the text of its heading, such as "comments".
        bool isNamedByText = element.IsHeading
            || element.Name is "section" or "dt" or "a"
            || element.HasClass("section");
        return OfWords(element.ValueOf("class")) | (isNamedByText ? Hint.None : OfWords(element.ValueOf("id")));
    }

    /// <summary>Whether HTML or ARIA says that it is no part of the text.</summary>
    public static bool IsFrame(Element element) =>
        element.Name is "nav" or "footer" or "button" or "dialog" or "menu"
        || (element.Name == "aside" && !element.Is(Role.Footnote | Role.Footnotes) && !element.HasClass("admonition"))
        || element.ValueOf("role") is "navigation" or "complementary" or "menu" or "menubar" or "dialog"
            or "alertdialog" or "banner" or "contentinfo" or "search";

    /// <summary>Takes <c>postBody main-nav</c> as four words.</summary>
    private static Hint OfWords(ReadOnlySpan<char> names)
    {
        Hint hint = Hint.None;
        StringBuilder word = new();
        for (int index = 0; index <= names.Length; index++)
        {
            bool isLetter = index < names.Length && char.IsAsciiLetter(names[index]);
            bool startsWord = isLetter
                && index > 0
                && Unicode.IsUpper(names[index])
                && Unicode.IsLower(names[index - 1]);
            if (word.Length > 0 && (!isLetter || startsWord))
            {
                hint |= Words.GetValueOrDefault(word.ToString());
                word.Clear();
            }

            if (isLetter)
            {
                word.Append(Unicode.ToLower(names[index]));
            }
        }

        return hint;
    }
}
