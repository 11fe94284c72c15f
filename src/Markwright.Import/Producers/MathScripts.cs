using Markwright.Import.Pages;

namespace Markwright.Import.Producers;

/// <summary>MathJax and KaTeX, before and after they have run, and the services that draw TeX as an image.</summary>
internal sealed class MathScripts : Producer
{
    /// <summary>The classes of what MathJax has typeset.</summary>
    private static readonly string[] Typeset =
        ["MathJax", "MathJax_Display", "MathJax_SVG", "MathJax_SVG_Display", "MathJax_CHTML", "MJXc-display"];

    protected override (string Names, Role Role)[] Classes =>
    [
        ("katex math math-inline math-display arithmatex", Role.Formula),
        ("katex-display", Role.Formula | Role.DisplayFormula),
        ("MathJax_Preview", Role.Hidden),
    ];

    protected override string Tells => "script mjx-container latex tex " + string.Join(" ", Typeset);

    public static bool MayHaveTex(string html) => html.Contains("math/tex", StringComparison.Ordinal);

    /// <summary>Whether a script loads or sets up a typesetter.</summary>
    public static bool IsTypesetter(Element script)
    {
        ReadOnlySpan<char> source = script.ValueOf("src");
        return source.Contains("mathjax", StringComparison.OrdinalIgnoreCase)
            || source.Contains("katex", StringComparison.OrdinalIgnoreCase)
            || script.Has("type", "text/x-mathjax-config");
    }

    protected override Role RolesOf(Element element) => element.Name switch
    {
        "script" when IsTex(element) =>
            Role.Formula | DisplayIf(element["type"]!.Contains("display", StringComparison.Ordinal)),
        "mjx-container" => Role.Formula | DisplayIf(element.Has("display", "true")),
        "img" when element.HasClass("latex", "tex") => Role.Formula,

        // Version 2 keeps the script with the TeX after what it has typeset.
        "span" or "div" when element.HasClass(Typeset) => HasScriptAfter(element) ? Role.Hidden : Role.Formula,
        _ => Role.None,
    };

    private static Role DisplayIf(bool isDisplay) => isDisplay ? Role.DisplayFormula : Role.None;

    private static bool IsTex(Element script) =>
        script.ValueOf("type").StartsWith("math/tex", StringComparison.Ordinal);

    private static bool HasScriptAfter(Element element) =>
        element.Neighbour(1) is { Name: "script" } script && IsTex(script);
}
