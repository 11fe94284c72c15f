using Markwright.Grammar;
using Markwright.Import.Pages;

namespace Markwright.Import.Producers;

/// <summary>Pygments, Prism, Rouge, Chroma, highlight.js, SyntaxHighlighter and CodeMirror.</summary>
internal sealed class Highlighters : Producer
{
    protected override (string Names, Role Role)[] Classes =>
    [
        ("linenos lineno line-numbers-rows line-numbers-wrapper rouge-gutter lnt", Role.Hidden | Role.LineNumbers),
        ("hljs-ln-numbers react-syntax-highlighter-line-number crayon-nums", Role.Hidden | Role.LineNumbers),
        ("CodeMirror-gutters CodeMirror-linenumber cm-gutters", Role.Hidden | Role.LineNumbers),
        ("CodeMirror-code cm-content", Role.Code),
    ];

    protected override string Tells => "ln line-number linenumber";

    /// <summary>Outside code these classes may be anything.</summary>
    protected override Role RolesOf(Element element)
    {
        bool isNumber = element.Name == "span"
            && element.HasClass("ln", "line-number", "linenumber")
            && element.Ancestors().Any(outer => outer.Name == "pre")
            && element.ShortText()?.All(c => Unicode.IsDigit(c)) == true;
        return isNumber ? Role.Hidden : Role.None;
    }

    /// <summary>The language in <c>brush: java; gutter: false</c>, or null.</summary>
    public static string? BrushOf(string? settings) =>
        settings?.Split([' ', ';', ':'], StringSplitOptions.RemoveEmptyEntries)
            .SkipWhile(word => word != "brush")
            .ElementAtOrDefault(1);

    protected override string? LanguageNamedBy(Element element) => element switch
    {
        { Name: "code", Classes: ["hljs", string language] } => language,
        { Name: "code", Classes: [string language, "hljs"] } => language,
        { Classes: ["syntaxhighlighter", .., string language] } => language,
        { Name: "figure", Classes: ["highlight", string language] } => language,
        { Name: "pre" } => BrushOf(element["class"]),
        _ => null,
    };
}
