using System.Globalization;
using AngleSharp.Dom;
using Markwright.Import.Content;
using Markwright.Import.Pages;

namespace Markwright.Import.Elements;

/// <summary>What an element's tag and style do to the text inside it.</summary>
internal static class FormatReader
{
    private const int LightestBold = 600;

    public static TextFormat Apply(IElement element, InlineStyle style, TextFormat outer)
    {
        TextFormat inner = ApplyTag(element.LocalName, outer);
        return style.IsEmpty ? inner : ApplyStyle(element, style, inner);
    }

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

    private static TextFormat ApplyStyle(IElement element, InlineStyle style, TextFormat format)
    {
        if (style["white-space"] is { IsEmpty: false } whiteSpace)
        {
            format = format with { KeepsLines = whiteSpace is "pre" or "pre-wrap" or "pre-line" or "break-spaces" };
        }

        if (format.IsCode)
        {
            return format;
        }

        // A browser copies the weight that a heading has anyway into its style.
        if (!IsBoldAnyway(element))
        {
            format = ApplyWeight(style["font-weight"], format);
        }

        format = style["font-style"] switch
        {
            "italic" or "oblique" => format.With(MarkKind.Emphasis),
            "normal" => format.Without(MarkKind.Emphasis),
            _ => format,
        };
        if (IsStruck(style["text-decoration"]) || IsStruck(style["text-decoration-line"]))
        {
            format = format.With(MarkKind.Strikethrough);
        }

        return element.LocalName == "span" ? ApplySpanStyle(style, format) : format;
    }

    /// <summary>On other elements these styles are layout: a cell's alignment, or the font of a whole page.</summary>
    private static TextFormat ApplySpanStyle(InlineStyle style, TextFormat format) => style["vertical-align"] switch
    {
        "super" => format.With(MarkKind.Superscript),
        "sub" => format.With(MarkKind.Subscript),
        _ when style.IsMonospace => format with { IsCode = true },
        _ => format,
    };

    /// <summary>Google Docs puts all that is copied in <c>&lt;b style="font-weight:normal"&gt;</c>.</summary>
    private static TextFormat ApplyWeight(ReadOnlySpan<char> weight, TextFormat format)
    {
        if (int.TryParse(weight, CultureInfo.InvariantCulture, out int number))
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

    private static bool IsBoldAnyway(IElement element) => element.LocalName == "th" || HeadingReader.IsHeading(element);

    private static bool IsStruck(ReadOnlySpan<char> decoration) => decoration.Contains("line-through", StringComparison.Ordinal);
}
