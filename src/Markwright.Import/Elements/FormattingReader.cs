using System.Globalization;
using AngleSharp.Dom;
using Markwright.Import.Content;
using Markwright.Import.Pages;

namespace Markwright.Import.Elements;

/// <summary>What an element's tag and style do to the text inside it.</summary>
internal static class FormattingReader
{
    private const int LightestBold = 600;

    public static Formatting Apply(IElement element, InlineStyle style, Formatting outer)
    {
        Formatting inner = ApplyTag(element.LocalName, outer);
        return style.IsEmpty ? inner : ApplyStyle(element, style, inner);
    }

    private static Formatting ApplyTag(string tag, Formatting formatting) => tag switch
    {
        "code" or "tt" or "samp" => formatting with { IsCode = true },

        // A code span cannot hold emphasis, and is better whole than cut in three around it.
        _ when formatting.IsCode => formatting,
        "b" or "strong" => formatting.With(MarkKind.Strong),
        "i" or "em" or "cite" or "dfn" or "var" => formatting.With(MarkKind.Emphasis),
        "s" or "del" or "strike" => formatting.With(MarkKind.Strikethrough),
        "mark" => formatting.With(MarkKind.Highlight),
        "ins" => formatting.With(MarkKind.Insert),
        "sup" => formatting.With(MarkKind.Superscript),
        "sub" => formatting.With(MarkKind.Subscript),
        "kbd" => formatting.With(MarkKind.Keyboard),
        _ => formatting,
    };

    private static Formatting ApplyStyle(IElement element, InlineStyle style, Formatting formatting)
    {
        if (style["white-space"] is { IsEmpty: false } whiteSpace)
        {
            formatting = formatting with { KeepsLines = whiteSpace is "pre" or "pre-wrap" or "pre-line" or "break-spaces" };
        }

        if (formatting.IsCode)
        {
            return formatting;
        }

        // A browser copies the weight that a heading has anyway into its style.
        if (!IsBoldAnyway(element))
        {
            formatting = ApplyWeight(style["font-weight"], formatting);
        }

        formatting = style["font-style"] switch
        {
            "italic" or "oblique" => formatting.With(MarkKind.Emphasis),
            "normal" => formatting.Without(MarkKind.Emphasis),
            _ => formatting,
        };
        if (IsStruck(style["text-decoration"]) || IsStruck(style["text-decoration-line"]))
        {
            formatting = formatting.With(MarkKind.Strikethrough);
        }

        return element.LocalName == "span" ? ApplySpanStyle(style, formatting) : formatting;
    }

    /// <summary>On other elements these styles are layout: a cell's alignment, or the font of a whole page.</summary>
    private static Formatting ApplySpanStyle(InlineStyle style, Formatting formatting) => style["vertical-align"] switch
    {
        "super" => formatting.With(MarkKind.Superscript),
        "sub" => formatting.With(MarkKind.Subscript),
        _ when style.IsMonospace => formatting with { IsCode = true },
        _ => formatting,
    };

    /// <summary>Google Docs puts all that is copied in <c>&lt;b style="font-weight:normal"&gt;</c>.</summary>
    private static Formatting ApplyWeight(ReadOnlySpan<char> weight, Formatting formatting)
    {
        if (int.TryParse(weight, CultureInfo.InvariantCulture, out int number))
        {
            weight = number >= LightestBold ? "bold" : "normal";
        }

        return weight switch
        {
            "bold" or "bolder" => formatting.With(MarkKind.Strong),
            "normal" or "lighter" => formatting.Without(MarkKind.Strong),
            _ => formatting,
        };
    }

    private static bool IsBoldAnyway(IElement element) => element.LocalName == "th" || HeadingReader.IsHeading(element);

    private static bool IsStruck(ReadOnlySpan<char> decoration) => decoration.Contains("line-through", StringComparison.Ordinal);
}
