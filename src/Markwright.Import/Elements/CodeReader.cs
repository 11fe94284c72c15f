using System.Text;
using AngleSharp.Dom;
using Markwright.Import.Content;
using Markwright.Import.Pages;
using Markwright.Syntax;

namespace Markwright.Import.Elements;

/// <summary>Reads preformatted text, without the markup of its highlighter.</summary>
internal sealed class CodeReader(Conversion conversion)
{
    /// <summary>Sphinx names the language two elements out, and five with line numbers in a table.</summary>
    private const int WrappersSearched = 7;

    public void Read(IElement pre, Flow flow)
    {
        StringBuilder code = new();
        AppendChildren(pre, code);
        string lines = code.ToString();

        // The indentation of the end tag is no line.
        string trimmed = lines.TrimEnd(' ', '\t');
        lines = trimmed.EndsWith('\n') ? trimmed : lines;
        if (lines.Length > 0 || pre.IsPlain())
        {
            flow.Add(new CodeBlock(lines, LanguageOf(pre)));
        }
    }

    private static string? LanguageOf(IElement pre)
    {
        IElement? code = pre.Elements().FirstOrDefault(child => child.LocalName == "code");
        string? language = (code is null ? null : NamedBy(code)) ?? NamedBy(pre) ?? NamedByPre(pre) ?? NamedByWrapper(pre);
        return language?.Split([.. Dom.Whitespace], StringSplitOptions.RemoveEmptyEntries).FirstOrDefault();
    }

    private static string? NamedBy(IElement element) =>
        element.ClassAfter("language-") ?? element.ClassAfter("lang-")
        ?? element.GetAttribute("data-language") ?? element.GetAttribute("data-lang");

    private static string? NamedByPre(IElement pre) => pre.ClassName?.Split([' ', ';'], StringSplitOptions.RemoveEmptyEntries) switch
    {
        // Pandoc, SyntaxHighlighter and MDN, Org, and a diagram that a script draws.
        ["sourceCode", string language, ..] => language,
        ["brush:", string language, ..] => language,
        ["src", ['s', 'r', 'c', '-', .. string language], ..] => language,
        ["mermaid", ..] => "mermaid",

        // GitHub, for a language that it does not highlight.
        null or [] => pre.GetAttribute("lang"),
        _ => null,
    };

    private static string? NamedByWrapper(IElement pre)
    {
        foreach (IElement wrapper in pre.GetAncestors().OfType<IElement>().Take(WrappersSearched))
        {
            if (wrapper.LocalName is not ("div" or "figure" or "td" or "tr" or "tbody" or "table"))
            {
                return null;
            }

            // GitHub has "highlight-source-js" and "highlight-text-html-basic", and Sphinx "highlight-python3".
            string? scope = wrapper.ClassAfter("highlight-source-") ?? wrapper.ClassAfter("highlight-text-");
            string? language = scope?.Split('-', 2)[0] ?? wrapper.ClassAfter("highlight-") ?? wrapper.ClassAfter("language-");
            if (language is not null)
            {
                return language is "default" or "none" or "plaintext" ? null : language;
            }
        }

        return null;
    }

    private static void EndLine(StringBuilder code)
    {
        if (code.Length > 0 && code[^1] != '\n')
        {
            code.Append('\n');
        }
    }

    private void AppendChildren(IElement parent, StringBuilder code)
    {
        conversion.Limits.CheckStack();
        foreach (INode child in parent.ChildNodes)
        {
            if (child is IText text)
            {
                code.Append(text.Data);
            }
            else if (child is IElement element)
            {
                Append(element, code);
            }
        }
    }

    private void Append(IElement element, StringBuilder code)
    {
        if (conversion.Callback.TryConvert(element, TextFormat.None, out Node[]? nodes))
        {
            code.AppendJoin("", nodes.Select(node => node.ToPlainText()));
            return;
        }

        InlineStyle style = new(element);
        if (Display.IsDropped(element, style) || element.LocalName == "button")
        {
            return;
        }

        if (element.LocalName == "br")
        {
            code.Append('\n');
        }
        else if (Display.IsBlock(element, style))
        {
            EndLine(code);
            AppendChildren(element, code);
            EndLine(code);
        }
        else
        {
            AppendChildren(element, code);
        }
    }
}
