using Markwright.Grammar;
using Markwright.Import.Pages;
using Markwright.Import.Producers;
using Markwright.Import.Styles;

namespace Markwright.Import.Elements;

/// <summary>Recognises the markup that pages have for a block of code, and finds its language.</summary>
internal static class CodeShapes
{
    /// <summary>The language may be named two elements out, and five with line numbers in a table.</summary>
    private const int WrappersSearched = 7;

    /// <summary>How deep the spans of a line in a font for code are followed.</summary>
    private const int DeepestSpan = 8;

    private const int LongestOfWrapper = 100;

    private enum Font
    {
        /// <summary>There is no text.</summary>
        None,
        Monospace,
        Other,
    }

    public static bool IsBlock(Element element) => element.Name switch
    {
        "pre" or "listing" or "xmp" or "plaintext" => true,
        _ when element.Is(Role.Code) => true,
        "div" => element.Style is { IsMonospace: true } style && style[Property.WhiteSpace] is "pre" or "pre-wrap",
        "code" => element.Style.KeepsLines == true && element.Is(Role.Block),
        _ => false,
    };

    public static bool HoldsOnlyNumbers(Element element)
    {
        string text = element.Text();
        return text.Any(c => Unicode.IsDigit(c))
            && text.All(c => Unicode.IsDigit(c) || char.IsWhiteSpace(c) || c is '.' or ':' or '|');
    }

    /// <summary>The second cell of each row, if the first has the numbers of lines of code. Otherwise null.</summary>
    public static List<Element>? CellsBesideGutter(Element table)
    {
        List<Element> cells = [];
        foreach (Element row in table.Rows())
        {
            if (row.Elements().Take(3).ToList() is not [{ Name: "td" } gutter, { Name: "td" } code]
                || !IsGutter(gutter, code))
            {
                return null;
            }

            cells.Add(code);
        }

        return cells.Count > 0 ? cells : null;
    }

    /// <summary>
    /// The lines of code that start with a paragraph, and the blank ones among them. Null if it is one line.
    /// </summary>
    public static List<Element>? MonospacedRun(Element first)
    {
        if (FontOfLine(first) != Font.Monospace)
        {
            return null;
        }

        List<Element> lines = [first];
        int filled = 1;
        for (Element? next = first.Neighbour(1); next is not null; next = next.Neighbour(1))
        {
            Font font = next.Name == "br" ? Font.None : FontOfLine(next);
            if (font == Font.Other)
            {
                break;
            }

            lines.Add(next);
            filled = font == Font.Monospace ? lines.Count : filled;
        }

        lines.RemoveRange(filled, lines.Count - filled);
        bool hasSeveralLines = filled > 1 || first.Descendants().Any(inner => inner.Name == "br" && !IsLast(inner));
        return hasSeveralLines ? lines : null;
    }

    public static string? LanguageOf(Element block)
    {
        IEnumerable<Element> wrappers = block.Ancestors()
            .Take(WrappersSearched)
            .TakeWhile(outer => outer.Name is "div" or "figure" or "td" or "tr" or "tbody" or "table");
        string? language = new[] { block.Child("code"), block }
            .OfType<Element>()
            .Concat(wrappers)
            .Select(element => NamedBy(element, isWrapper: element != block && element.Parent != block))
            .FirstOrDefault(name => name is not null);
        return Element.WordsOf(language ?? "").FirstOrDefault();
    }

    private static string? NamedBy(Element element, bool isWrapper)
    {
        // A wrapper's attribute would be read and written again for each block in it.
        if (isWrapper && element.Attributes.Take(Element.MostAttributes).Any(IsLongName))
        {
            return null;
        }

        string? language =
            element.ClassAfter("language-") ?? Producer.LanguageByAny(element) ?? element["data-language"];
        if (isWrapper)
        {
            return language is "default" or "none" or "plaintext" ? "" : language;
        }

        // Further out these are more likely to be the language of the prose.
        return language ?? element.ClassAfter("lang-") ?? element["data-lang"];
    }

    private static bool IsLongName(PageAttribute attribute) =>
        attribute.Value.Length > LongestOfWrapper && attribute.Name is "data-language" or "data-code-lang";

    private static bool IsLast(Element element) => element.Index == element.Parent!.Children.Count - 1;

    private static bool IsGutter(Element gutter, Element code)
    {
        if (gutter.Is(Role.LineNumbers) || gutter.Has("data-line-number"))
        {
            return true;
        }

        bool isPreformatted = gutter.Descendants().Take(2).Any(inner => inner.Name == "pre");
        bool isMarked = isPreformatted || gutter.HasClass("gutter") || gutter.Style[Property.UserSelect] is "none";
        bool isBesideCode = code.HasClass("code")
            || code.Descendants().Take(2).Any(inner => inner.Name is "pre" or "code");
        return isMarked && isBesideCode && HoldsOnlyNumbers(gutter);
    }

    private static Font FontOfLine(Element line) =>
        line.Name is "p" or "div" && line.IsShown && !line.Is(Role.Own | Role.Formula | Role.Footnote) && !IsBlock(line)
            ? FontIn(line, FormatReader.IsMonospace(line), depth: 0)
            : Font.Other;

    private static Font FontIn(Element parent, bool isMonospace, int depth)
    {
        Font found = Font.None;
        foreach (PageNode child in parent.Children)
        {
            Font font = child switch
            {
                PageText text => text.IsBlank ? Font.None : isMonospace ? Font.Monospace : Font.Other,
                Element inner when inner.Is(Role.Block) || inner.Name == "img" || inner.Has("href") => Font.Other,
                Element inner when depth < DeepestSpan =>
                    FontIn(inner, InheritsMonospace(inner, isMonospace), depth + 1),
                _ => Font.Other,
            };
            if (font == Font.Other)
            {
                return font;
            }

            found = font == Font.Monospace ? font : found;
        }

        return found;
    }

    /// <summary>A paragraph that is all <c>code</c> is how Markdown has it already.</summary>
    private static bool InheritsMonospace(Element inner, bool outer) =>
        inner.Name != "code"
        && (FormatReader.IsMonospace(inner) || (outer && inner.Style[Property.FontFamily] is null));
}
