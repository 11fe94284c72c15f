using System.Text;
using Markwright.Import.Content;
using Markwright.Import.Pages;
using Markwright.Import.Styles;
using Markwright.Syntax;

namespace Markwright.Import.Elements;

/// <summary>Reads blocks of code, without the markup of their highlighter.</summary>
internal sealed class CodeReader(Conversion conversion)
{
    private const char NoBreakSpace = '\u00A0';

    public bool TryRead(Element element, Flow flow)
    {
        if (CodeShapes.IsBlock(element))
        {
            Read(element, [element], flow);
            return true;
        }

        if (element.Name == "table" && CodeShapes.CellsBesideGutter(element) is { } cells)
        {
            Read(cells[0].Descendants().FirstOrDefault(inner => inner.Name == "pre") ?? element, cells, flow);
            return true;
        }

        return false;
    }

    /// <summary>
    /// Reads the paragraphs in a font for code that start here, as word processors and mail have them. Returns how many
    /// nodes that took, which is 0 unless there are several lines.
    /// </summary>
    public int ReadMonospacedRun(Element first, Flow flow)
    {
        if (first.Name is not ("p" or "div") || CodeShapes.MonospacedRun(first) is not { } lines)
        {
            return 0;
        }

        StringBuilder code = new();
        foreach (Element line in lines)
        {
            int start = code.Length;
            Append(line, code, keepsSpaces: false);
            if (code.Length == start)
            {
                code.Append('\n');
            }
        }

        IEnumerable<string> trimmed =
            code.Replace(NoBreakSpace, ' ').ToString().Split('\n').Select(line => line.TrimEnd());
        flow.AddLeaf(new CodeBlock(string.Join("\n", trimmed).TrimEnd('\n') + "\n"));
        return lines[^1].Index - first.Index + 1;
    }

    private static void EndLine(StringBuilder code)
    {
        if (code.Length > 0 && code[^1] != '\n')
        {
            code.Append('\n');
        }
    }

    private static bool IsLineNumber(Element element) =>
        (element.Style[Property.UserSelect] is "none" || element.Has("unselectable", "on"))
        && CodeShapes.HoldsOnlyNumbers(element);

    /// <summary>
    /// Between the elements that are its lines, a block of code may have the line endings of the page.
    /// </summary>
    private static bool HasLineElements(Element parent) =>
        parent.Name != "pre"
        && parent.Children.Exists(child => child is Element line && line.Is(Role.Block))
        && parent.Children.TrueForAll(child => child is Element or PageText { IsBlank: true });

    private static void AppendCollapsed(ReadOnlySpan<char> text, StringBuilder code)
    {
        foreach (char character in text)
        {
            if (!Element.Whitespace.Contains(character))
            {
                code.Append(character);
            }
            else if (code.Length > 0 && code[^1] is not (' ' or '\n'))
            {
                code.Append(' ');
            }
        }
    }

    /// <param name="block">The element that may name the language.</param>
    /// <param name="lines">The elements whose content is the code. Each starts a line.</param>
    /// <param name="flow">Where it goes.</param>
    private void Read(Element block, List<Element> lines, Flow flow)
    {
        StringBuilder code = new();
        foreach (Element line in lines)
        {
            int start = code.Length;
            AppendChildren(line, code, keepsSpaces: true);
            if (lines.Count > 1 && (code.Length == start || code[^1] != '\n'))
            {
                code.Append('\n');
            }
        }

        // Highlighters indent with no-break spaces, which no compiler takes.
        bool isHighlighted = block.Name != "pre" || !block.IsBare;
        string text = (isHighlighted ? code.Replace(NoBreakSpace, ' ') : code).ToString();

        // An element for an empty line needs a space to have any height.
        text = block.Name == "pre" ? text : string.Join("\n", text.Split('\n').Select(line => line is " " ? "" : line));

        // The indentation of the end tag is no line.
        string trimmed = text.TrimEnd(' ', '\t');
        text = trimmed is [.., '\n'] ? trimmed : text;
        if (!string.IsNullOrWhiteSpace(text) || (block.Name == "pre" && block.IsBare))
        {
            flow.AddLeaf(new CodeBlock(text, CodeShapes.LanguageOf(block)));
        }
    }

    private void AppendChildren(Element parent, StringBuilder code, bool keepsSpaces)
    {
        conversion.Limits.CheckStack();
        bool skipsText = HasLineElements(parent);
        for (int index = 0; index < parent.Children.Count; index++)
        {
            switch (parent.Children[index])
            {
                case Element element:
                    Append(element, code, keepsSpaces);
                    break;
                case PageText text when keepsSpaces && !skipsText:
                    code.Append(text.Span);
                    break;
                case PageText text when !skipsText:
                    AppendCollapsed(text.Span, code);
                    break;
            }
        }
    }

    private void Append(Element element, StringBuilder code, bool keepsSpaces)
    {
        if (element.Is(Role.Removed))
        {
            return;
        }

        conversion.LocalLinks.Reach(element);
        if (conversion.Callback.TryConvert(element, TextFormat.None, out Node[]? nodes))
        {
            code.Append(string.Concat(nodes.Select(node => node.ToPlainText())));
            return;
        }

        if (!element.IsShown || element.Name is "button" or "noscript" or "iframe" || IsLineNumber(element))
        {
            return;
        }

        keepsSpaces |= element.Style.KeepsLines == true;
        if (element.Name == "br")
        {
            code.Append('\n');
        }
        else if (element.Is(Role.Block))
        {
            EndLine(code);
            AppendChildren(element, code, keepsSpaces);
            EndLine(code);
        }
        else
        {
            AppendChildren(element, code, keepsSpaces);
        }
    }
}
