using System.Runtime.CompilerServices;
using System.Text;
using Markwright.Grammar;
using Markwright.Import.Pages;

namespace Markwright.Import.Elements;

/// <summary>Spells presentation MathML as TeX. An element that it does not know gives its content.</summary>
internal static class MathMl
{
    /// <summary>Deeper formulas keep only their text. Each level copies what is below it.</summary>
    private const int Deepest = 64;

    public static string ToTex(Element math) => Row(math, depth: 0).Trim();

    private static string Row(Element parent, int depth)
    {
        List<Element> parts = [.. parent.Elements()];
        bool isMatrix =
            parts is [{ Name: "mo" }, { Name: "mtable" }] or [{ Name: "mo" }, { Name: "mtable" }, { Name: "mo" }];
        if (isMatrix && TexSymbols.IsOpeningFence(parts[0].Text().Trim()))
        {
            string close = parts.Count == 3 ? Symbols(parts[2].Text()) : "";
            return Fenced(Symbols(parts[0].Text()), Tex(parts[1], depth), close);
        }

        return Join(parent.Children.Select(child =>
            child is Element part ? Tex(part, depth) : Symbols(((PageText)child).Span.ToString())));
    }

    private static string Tex(Element element, int depth)
    {
        if (depth >= Deepest || !RuntimeHelpers.TryEnsureSufficientExecutionStack())
        {
            return Symbols(element.Text());
        }

        depth++;
        return element.Name switch
        {
            "annotation" or "annotation-xml" or "mphantom" or "none" or "mprescripts" => "",
            "mi" => Identifier(element),
            "mn" => Symbols(element.Text()),
            "mo" => Operator(element.Text().Trim()),
            "mtext" or "ms" => Words(element.Text()),
            "mspace" => element.Has("linebreak", "newline") ? @"\\" : @"\;",
            "msqrt" => $@"\sqrt{{{Row(element, depth)}}}",
            "menclose" => $@"\{(element.Has("notation", "radical") ? "sqrt" : "boxed")}{{{Row(element, depth)}}}",
            "mfenced" => Fenced(element, depth),
            "mtable" => $@"\begin{{matrix}} {string.Join(@" \\ ", PartsOf(element, depth))} \end{{matrix}}",
            "mtr" or "mlabeledtr" => string.Join(" & ", PartsOf(element, depth)),
            "mfrac" or "mroot" or "msup" or "msub" or "msubsup" or "mover" or "munder" or "munderover"
                or "mmultiscripts" => Layout(element, PartsOf(element, depth)),
            _ => Row(element, depth),
        };
    }

    private static string[] PartsOf(Element element, int depth) =>
        [.. element.Elements().Select(part => Tex(part, depth))];

    private static string Layout(Element element, string[] parts) => (element.Name, parts) switch
    {
        ("mfrac", [var top, var bottom]) when element["linethickness"] is "0" or "0px" or "0pt" or "0em" =>
            $@"{{{top} \atop {bottom}}}",
        ("mfrac", [var top, var bottom]) => $@"\frac{{{top}}}{{{bottom}}}",
        ("mroot", [var body, var index]) => $@"\sqrt[{index}]{{{body}}}",
        ("msup", [var body, "'" or "''"]) => Base(body) + parts[1],
        ("msup", [var body, var above]) => $"{Base(body)}^{Group(above)}",
        ("msub", [var body, var below]) => $"{Base(body)}_{Group(below)}",
        ("msubsup", [var body, var below, var above]) => $"{Base(body)}_{Group(below)}^{Group(above)}",
        ("mover", [var body, var above]) => Stack(element, body, above, isAbove: true),
        ("munder", [var body, var below]) => Stack(element, body, below, isAbove: false),
        ("munderover", [var body, var below, var above]) => TexSymbols.TakesLimits(body)
            ? $"{body}_{Group(below)}^{Group(above)}"
            : $@"\overset{{{above}}}{{\underset{{{below}}}{{{body}}}}}",
        ("mmultiscripts", [var body, ..]) => Multiscripts(element, body, parts),
        _ => Join(parts),
    };

    private static string Stack(Element element, string body, string script, bool isAbove)
    {
        if (TexSymbols.AccentOf(element.Elements().Last().ShortText() ?? "", isAbove) is { } accent)
        {
            return $@"\{accent}{{{body}}}";
        }

        return TexSymbols.TakesLimits(body)
            ? $"{body}{(isAbove ? '^' : '_')}{Group(script)}"
            : $@"\{(isAbove ? "overset" : "underset")}{{{script}}}{{{body}}}";
    }

    /// <summary>After the base come pairs of scripts, and then those that stand before it.</summary>
    private static string Multiscripts(Element element, string body, string[] parts)
    {
        int mark = element.Elements().TakeWhile(part => part.Name != "mprescripts").Count();
        return Scripts(parts.Skip(mark + 1)) is { Length: > 0 } before
            ? "{}" + before + Base(body) + Scripts(parts.Take(mark).Skip(1))
            : Base(body) + Scripts(parts.Take(mark).Skip(1));

        static string Scripts(IEnumerable<string> scripts) => string.Concat(scripts.Select((script, index) =>
            script.Length == 0 ? "" : $"{(index > 1 ? "{}" : "")}{(index % 2 == 0 ? '_' : '^')}{{{script}}}"));
    }

    private static string Fenced(Element fenced, int depth)
    {
        string separator = Symbols((fenced["separators"] ?? ",").Trim() is [char first, ..] ? first.ToString() : "");
        string content = string.Join(separator + " ", PartsOf(fenced, depth));
        return Fenced(Symbols(fenced["open"] ?? "("), content, Symbols(fenced["close"] ?? ")"));
    }

    private static string Fenced(string open, string content, string close) =>
        Join([@"\left", open.Length > 0 ? open : ".", content, @"\right", close.Length > 0 ? close : "."]);

    private static string Identifier(Element identifier)
    {
        string text = identifier.Text().Trim();
        if (IsWord(text))
        {
            return TexSymbols.IsFunction(text) ? @"\" + text : $@"\mathrm{{{text}}}";
        }

        string? font = identifier["mathvariant"] switch
        {
            "bold" or "bold-italic" => "mathbf",
            "double-struck" => "mathbb",
            "script" => "mathcal",
            "fraktur" => "mathfrak",
            "sans-serif" => "mathsf",
            "normal" when text is [char letter] && char.IsAsciiLetter(letter) => "mathrm",
            _ => null,
        };
        return font is null ? Symbols(text) : $@"\{font}{{{Symbols(text)}}}";
    }

    private static string Operator(string text) => text switch
    {
        _ when TexSymbols.IsFunction(text) => @"\" + text,
        _ when IsWord(text) => $@"\operatorname{{{text}}}",
        _ => Symbols(text),
    };

    private static bool IsWord(string text) => text.Length > 1 && text.All(char.IsAsciiLetter);

    private static string Words(string text)
    {
        string line = string.Join(" ", Element.WordsOf(text)).Replace('\u00A0', ' ');
        return line.Trim().Length == 0 ? @"\;" : $@"\text{{{string.Concat(line.Select(TexSymbols.InText))}}}";
    }

    private static string Symbols(string text) =>
        Join(text.Where(character => !char.IsWhiteSpace(character)).Select(TexSymbols.InMath));

    /// <summary>A command needs a space before a letter: <c>\pi r</c>.</summary>
    private static string Join(IEnumerable<string> parts)
    {
        StringBuilder tex = new();
        bool endsInCommand = false;
        foreach (string part in parts.Where(part => part.Length > 0))
        {
            tex.Append(endsInCommand && Unicode.IsLetterOrDigit(part[0]) ? " " : "").Append(part);
            int command = part.LastIndexOf('\\') + 1;
            endsInCommand = command > 0 && command < part.Length && part[command..].All(char.IsAsciiLetter);
        }

        return tex.ToString();
    }

    private static string Group(string tex) => tex.Length == 1 ? tex : $"{{{tex}}}";

    /// <summary>One symbol, number or command takes a script as it is.</summary>
    private static string Base(string tex)
    {
        bool isOne = tex.Length == 1
            || (tex.Length > 0 && tex.All(c => Unicode.IsDigit(c)))
            || (tex is ['\\', .. string name] && name.All(char.IsAsciiLetter));
        return isOne ? tex : $"{{{tex}}}";
    }
}
