using Markwright.Import.Content;
using Markwright.Import.Pages;
using Markwright.Syntax;

namespace Markwright.Import.Elements;

/// <summary>Reads the TeX of a formula, whether it waits for a script or was kept beside the typeset form.</summary>
internal static class MathReader
{
    /// <summary>The MathML of a formula comes before its typeset form, or after one such element.</summary>
    private const int DeepestMathMl = 3;

    /// <summary>Those that scripts look for in any text.</summary>
    private static readonly Delimiter[] InText =
        [new(@"\(", @"\)"), new(@"\[", @"\]", IsDisplay: true), new("$$", "$$", IsDisplay: true)];

    private static readonly Delimiter[] Delimiters = [.. InText, new("$`", "`$"), new("$", "$")];

    public static bool TryRead(Element element, Flow flow, TextFormat format)
    {
        // A script is never shown itself; its formula is.
        bool mayShowFormula = element.Is(Role.Formula) && (element.IsShown || element.Name == "script");
        if (!mayShowFormula || Find(element) is not { } formula)
        {
            return false;
        }

        bool isBlock = element.Is(Role.Block) || element.Name == "mjx-container";
        Add(formula with { IsDisplay = formula.IsDisplay || element.Is(Role.DisplayFormula) }, isBlock, flow, format);
        return true;
    }

    /// <summary>Reads a text of a page whose script would typeset the formulas in it.</summary>
    public static void ReadText(PageText node, Flow flow, TextFormat format)
    {
        ReadOnlySpan<char> text = node.Span;
        int searched = 0;
        while (text[searched..].IndexOfAny('\\', '$') is >= 0 and int offset)
        {
            int start = searched + offset;
            searched = start + 1;
            if (OpenedBy(text[start..]) is not (string open, string close, bool isDisplay))
            {
                continue;
            }

            ReadOnlySpan<char> rest = text[(start + open.Length)..];
            int length = rest.IndexOf(close, StringComparison.Ordinal);
            if (length < 0)
            {
                break;
            }

            flow.Paragraph.AddText(text[..start], format);
            text = rest[(length + close.Length)..];
            searched = 0;
            bool standsAlone = flow.Paragraph.IsEmpty && text.IsWhiteSpace() && node.Parent!.Children.Count == 1;
            Add(new(rest[..length].ToString(), isDisplay), standsAlone, flow, format);
        }

        flow.Paragraph.AddText(text, format);
    }

    private static Delimiter? OpenedBy(ReadOnlySpan<char> text)
    {
        foreach (Delimiter delimiter in InText)
        {
            if (text.StartsWith(delimiter.Open, StringComparison.Ordinal))
            {
                return delimiter;
            }
        }

        return null;
    }

    private static void Add(Formula formula, bool isBlock, Flow flow, TextFormat format)
    {
        string tex = Unwrap(formula.Tex.Trim());
        if (tex.Length == 0)
        {
            return;
        }

        if (formula.IsDisplay && (isBlock || (!flow.IsInParagraph && flow.Paragraph.IsEmpty)))
        {
            flow.AddLeaf(new MathBlock(tex));
        }
        else
        {
            IEnumerable<string> lines =
                tex.Split('\n', '\r').Select(line => line.Trim()).Where(line => line.Length > 0);
            flow.Paragraph.Add(new InlineMath(string.Join(" ", lines)) { IsDisplay = formula.IsDisplay }, format);
        }
    }

    /// <summary>Some typesetters keep the TeX with the command that they put around it.</summary>
    private static string Unwrap(string tex)
    {
        foreach (string start in (ReadOnlySpan<string>)[@"{\displaystyle ", @"{\textstyle "])
        {
            if (tex.StartsWith(start, StringComparison.Ordinal) && IsOneGroup(tex))
            {
                // The space of a last "\ " stays with its backslash, or goes with it.
                string inner = tex[start.Length..^1].Trim();
                return inner is [.., not '\\', '\\'] ? inner[..^1].TrimEnd() : inner;
            }
        }

        return tex;
    }

    private static bool IsOneGroup(string tex)
    {
        int depth = 0;
        for (int index = 0; index < tex.Length; index += tex[index] == '\\' ? 2 : 1)
        {
            depth += tex[index] switch { '{' => 1, '}' => -1, _ => 0 };
            if (depth == 0)
            {
                return index == tex.Length - 1;
            }
        }

        return false;
    }

    private static Formula? Find(Element element)
    {
        string? given = Display.TexAttributes.Select(element.Filled).FirstOrDefault(value => value is not null);
        if (given is not (null or "true"))
        {
            return Delimited(given.Trim()) ?? new(given, element.Is(Role.Block) || IsDisplayedInside(element));
        }

        return element.Name switch
        {
            "math" => FromMathMl(element),
            "script" => new(element.Text(), IsDisplay: false),
            "img" => element.Filled("alt") is { } alt ? Delimited(alt.Trim()) ?? new(alt, IsDisplay: false) : null,
            _ => MathMlIn(element, DeepestMathMl) is { } math ? FromMathMl(math) : FromContent(element),
        };
    }

    private static bool IsDisplayedInside(Element element) =>
        element.FirstElement()?.Is(Role.DisplayFormula) == true
            || MathMlIn(element, DeepestMathMl)?.Has("display", "block") == true;

    /// <summary>
    /// Only the MathML of a wrapper that has no text of its own, so that no sentence around it is lost.
    /// </summary>
    private static Element? MathMlIn(Element wrapper, int depth)
    {
        if (depth == 0 || wrapper.Children.Exists(child => child is PageText { IsBlank: false }))
        {
            return null;
        }

        List<Element> children = [.. wrapper.Elements().Take(3)];
        IEnumerable<Element?> found =
            children.Select(child => child.Name == "math" ? child : MathMlIn(child, depth - 1));
        return children.Count <= 2 && found.OfType<Element>().ToList() is [Element only] ? only : null;
    }

    private static Formula FromMathMl(Element math)
    {
        Element? annotation = math.Descendants().FirstOrDefault(inner =>
            inner.Name == "annotation"
                && inner.ValueOf("encoding").EndsWith("tex", StringComparison.OrdinalIgnoreCase));
        string tex = annotation?.Text() ?? math.Filled("alttext") ?? MathMl.ToTex(math);
        return new(tex, math.Has("display", "block") || math.Has("mode", "display"));
    }

    /// <summary>Null if it holds markup, as a formula does that is set in plain HTML.</summary>
    private static Formula? FromContent(Element element)
    {
        List<Element> inner = [.. element.Elements().Take(2)];
        if (inner is [{ Name: "img" } image] && element.ShortText() is "")
        {
            return Find(image) is { } drawn
                ? drawn with { IsDisplay = drawn.IsDisplay || element.Is(Role.Block) }
                : null;
        }

        if (inner.Count > 0)
        {
            return null;
        }

        // Only these classes mean TeX where it has no delimiters.
        string text = element.Text().Trim();
        bool isEnvironment = text.StartsWith(@"\begin{", StringComparison.Ordinal);
        bool isBareTex = isEnvironment || element.HasClass("math-inline", "math-display");
        return Delimited(text) ?? (isBareTex ? new(text, isEnvironment || element.HasClass("math-display")) : null);
    }

    private static Formula? Delimited(string text)
    {
        foreach ((string open, string close, bool isDisplay) in Delimiters)
        {
            bool isDelimited = text.StartsWith(open, StringComparison.Ordinal)
                && text.AsSpan(open.Length).EndsWith(close, StringComparison.Ordinal);
            if (isDelimited)
            {
                return new(text[open.Length..^close.Length], isDisplay);
            }
        }

        return null;
    }

    private sealed record Formula(string Tex, bool IsDisplay);

    private sealed record Delimiter(string Open, string Close, bool IsDisplay = false);
}
