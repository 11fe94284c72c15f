using System.Globalization;
using Markwright.Import.Content;
using Markwright.Import.Pages;
using Markwright.Import.Styles;

namespace Markwright.Import.Elements;

/// <summary>What an element's tag and style do to the text inside it.</summary>
internal static class FormatReader
{
    private const int LightestBold = 600;

    public static TextFormat Apply(Element element, TextFormat outer)
    {
        TextFormat inner = element.Is(Role.Upright) ? outer : ApplyTag(element.Name, outer);
        if (element.Name == "font" && IsMonospace(element))
        {
            inner = inner with { IsCode = true };
        }

        return element.Style.IsEmpty ? inner : ApplyStyle(element, element.Style, inner);
    }

    /// <summary>Whether its font is one for code, as opposed to its tag.</summary>
    public static bool IsMonospace(Element element) =>
        element.Style.IsMonospace
        || (element.Name == "font" && element["face"] is { } fonts && Style.StartsWithMonospace(fonts));

    private static TextFormat ApplyTag(string tag, TextFormat format) => tag switch
    {
        "code" or "tt" or "samp" => format with { IsCode = true },

        // A code span cannot hold emphasis, and is better whole than cut in three around it.
        _ when format.IsCode => format,
        "b" or "strong" => format.With(MarkKind.Strong),
        "i" or "em" or "cite" or "dfn" or "var" => format.With(MarkKind.Emphasis),
        "s" or "del" or "strike" => format.With(MarkKind.Strikethrough),
        "mark" => format.With(MarkKind.Highlight),
        "ins" => format.With(MarkKind.Insert),
        "sup" => format.With(MarkKind.Superscript),
        "sub" => format.With(MarkKind.Subscript),
        "kbd" => format.With(MarkKind.Keyboard),
        _ => format,
    };

    private static TextFormat ApplyStyle(Element element, Style style, TextFormat format)
    {
        if (style.KeepsLines is bool keepsLines)
        {
            format = format with { KeepsLines = keepsLines };
        }

        if (format.IsCode)
        {
            return format;
        }

        // A browser copies the weight that a heading has anyway into its style.
        if (!IsBoldAnyway(element))
        {
            format = ApplyWeight(style[Property.FontWeight], format);
        }

        format = style[Property.FontStyle] switch
        {
            "italic" or "oblique" => format.With(MarkKind.Emphasis),
            "normal" => format.Without(MarkKind.Emphasis),
            _ => format,
        };
        if (IsStruck(style[Property.TextDecoration]))
        {
            format = format.With(MarkKind.Strikethrough);
        }

        return element.Name == "span" ? ApplySpanStyle(style, format) : format;
    }

    /// <summary>On other elements these styles are layout: a cell's alignment, or the font of a whole page.</summary>
    private static TextFormat ApplySpanStyle(Style style, TextFormat format) => style[Property.VerticalAlign] switch
    {
        "super" => format.With(MarkKind.Superscript),
        "sub" => format.With(MarkKind.Subscript),
        _ when style.IsMonospace => format with { IsCode = true },
        _ => format,
    };

    /// <summary>An editor may put all that is copied in <c>&lt;b style="font-weight:normal"&gt;</c>.</summary>
    private static TextFormat ApplyWeight(string? weight, TextFormat format)
    {
        if (int.TryParse(weight, NumberStyles.None, CultureInfo.InvariantCulture, out int number))
        {
            weight = number >= LightestBold ? "bold" : "normal";
        }

        return weight switch
        {
            "bold" or "bolder" => format.With(MarkKind.Strong),
            "normal" or "lighter" => format.Without(MarkKind.Strong),
            _ => format,
        };
    }

    private static bool IsBoldAnyway(Element element) => element.Name == "th" || element.IsHeading;

    private static bool IsStruck(ReadOnlySpan<char> decoration) =>
        decoration.Contains("line-through", StringComparison.Ordinal);
}
