using System.Diagnostics.CodeAnalysis;
using AngleSharp.Dom;
using Markwright.Import.Content;
using Markwright.Import.Pages;
using Markwright.Syntax;

namespace Markwright.Import.Elements;

/// <summary>Reads the TeX of a formula, whether it waits for a script or was kept beside the typeset form.</summary>
internal static class MathReader
{
    private static readonly (string Open, string Close, bool IsDisplay)[] Delimiters =
    [
        (@"\(", @"\)", false), (@"\[", @"\]", true), ("$$", "$$", true), ("$`", "`$", false), ("$", "$", false),
    ];

    public static bool TryRead(IElement element, Flow flow, TextFormat format)
    {
        if (!TryFind(element, out Formula? formula) || string.IsNullOrWhiteSpace(formula.Tex))
        {
            return false;
        }

        // A script is never shown itself; its formula is.
        InlineStyle style = new(element);
        if (element.LocalName != "script" && Display.IsDropped(element, style))
        {
            return false;
        }

        bool isBlock = Display.IsBlock(element, style) || (!flow.IsInParagraph && flow.Paragraph.IsEmpty);
        if (formula.IsDisplay && isBlock)
        {
            flow.Add(new MathBlock(formula.Tex.Trim()));
        }
        else
        {
            flow.Paragraph.Add(new InlineMath(formula.Tex.ReplaceLineEndings(" ").Trim()) { IsDisplay = formula.IsDisplay }, format);
        }

        return true;
    }

    private static bool TryFind(IElement element, [NotNullWhen(true)] out Formula? formula)
    {
        formula = element.LocalName switch
        {
            "math" => FromMathMl(element),
            "math-renderer" => FromText(element),
            "script" => FromScript(element),
            "span" or "div" or "code" => FromClass(element),
            _ => null,
        };
        return formula is not null;
    }

    private static Formula? FromClass(IElement element)
    {
        // KaTeX and MediaWiki.
        if (element.HasClass("katex", "mwe-math-element"))
        {
            return element.AllElements().FirstOrDefault(inner => inner.LocalName == "math") is { } math ? FromMathMl(math) : null;
        }

        return element.HasClass("math", "math-inline", "math-display", "arithmatex") ? FromText(element) : null;
    }

    private static Formula? FromMathMl(IElement math)
    {
        IElement? annotation = math.AllElements().FirstOrDefault(inner => inner.Has("encoding", "application/x-tex"));
        string? tex = annotation?.TextContent ?? math.GetAttribute("alttext");
        return tex is null ? null : new(tex, math.Has("display", "block"));
    }

    /// <summary>MathJax 2.</summary>
    private static Formula? FromScript(IElement script) => script.GetAttribute("type") switch
    {
        "math/tex" => new(script.TextContent, IsDisplay: false),
        "math/tex; mode=display" => new(script.TextContent, IsDisplay: true),
        _ => null,
    };

    /// <summary>Null if it holds markup, as Pandoc's formulas do when they are plain HTML.</summary>
    private static Formula? FromText(IElement element)
    {
        if (element.Elements().Any())
        {
            return null;
        }

        string text = element.TextContent.Trim();
        foreach ((string open, string close, bool isDisplay) in Delimiters)
        {
            bool isDelimited = text.StartsWith(open, StringComparison.Ordinal)
                && text.AsSpan(open.Length).EndsWith(close, StringComparison.Ordinal);
            if (isDelimited)
            {
                return new(text[open.Length..^close.Length], isDisplay);
            }
        }

        // remark writes no delimiters.
        return element.HasClass("math-inline", "math-display") ? new(text, element.HasClass("math-display")) : null;
    }

    private sealed record Formula(string Tex, bool IsDisplay);
}
