using System.Diagnostics;
using Markwright.Buffers;
using Markwright.Grammar;
using Markwright.Html;
using Markwright.Syntax;

namespace Markwright.Writing.Inlines;

/// <summary>Prints a finished draft, with the escapes that its roles call for.</summary>
internal sealed class DraftPrinter(Draft draft, WriteContext context)
{
    /// <summary>The end tags of the spans that are open as tags.</summary>
    private Stack<string>? _endTags;

    /// <summary>The first span that may still have its start tag to come.</summary>
    private int _nextSpan;

    /// <param name="output">Where it goes.</param>
    /// <param name="lineBreak">A line ending and the next line's prefix.</param>
    public void Print(CharBuffer output, string lineBreak)
    {
        bool mayEndCell = draft.Place == Place.Cell
            && (draft.Chars.Contains('|') || (context.Flavor.PipesInCode && draft.Chars.Contains('`')));
        if (!mayEndCell)
        {
            PrintDraft(output, lineBreak);
            return;
        }

        EscapeBackticksInTargets();
        CharBuffer cell = new();
        PrintDraft(cell, lineBreak);
        CloseStrayBackticks(cell);
        PrintEscapingPipes(cell.Span, output);
        cell.Release();
    }

    /// <summary>
    /// Prints the text that an inline parser will see, and notes where each position and the end lie in it.
    /// </summary>
    public void PrintWithOffsets(CharBuffer output, List<int> offsets)
    {
        _nextSpan = 0;
        offsets.Clear();
        for (int at = 0; at < draft.Length; at++)
        {
            offsets.Add(output.Length);
            if (draft.HasEscapeAt(at))
            {
                PrintEscaped(at, output);
            }
            else
            {
                output.Append(draft[at]);
            }
        }

        offsets.Add(output.Length);
    }

    private static void PrintLines(ReadOnlySpan<char> text, CharBuffer output, string lineBreak)
    {
        while (lineBreak is not "\n" && text.IndexOf('\n') is >= 0 and int end)
        {
            output.Append(text[..end]);
            output.Append(lineBreak);
            text = text[(end + 1)..];
        }

        output.Append(text);
    }

    private static void PrintReference(int codePoint, CharBuffer output)
    {
        if (codePoint is '<' or '&')
        {
            output.Append(codePoint == '<' ? "&lt;" : "&amp;");
            return;
        }

        output.Append("&#");
        output.AppendNumber(codePoint);
        output.Append(';');
    }

    private void PrintDraft(CharBuffer output, string lineBreak)
    {
        _nextSpan = 0;
        int start = 0;
        while (start < draft.Length)
        {
            int end = draft.NextEscape(start);
            PrintLines(draft.Chars[start..end], output, lineBreak);
            if (end < draft.Length)
            {
                PrintEscaped(end, output);
            }

            start = end + 1;
        }
    }

    /// <summary>Cells are cut before links are read, so the backtick of <c>[a](b`c)</c> could open code.</summary>
    private void EscapeBackticksInTargets()
    {
        if (!context.Flavor.PipesInCode || draft.IsTrusted)
        {
            return;
        }

        for (int at = draft.Next('`', 0); at < draft.Length; at = draft.Next('`', at + 1))
        {
            if (draft.RoleAt(at) == Role.Target && draft[at - 1] != '\\')
            {
                draft.Roles[at] = Role.Escaped;
            }
        }
    }

    /// <summary>
    /// A backtick in an autolink or in math takes no escape, and would open code that runs into the next cell. A
    /// comment at the end of this one closes it.
    /// </summary>
    private void CloseStrayBackticks(CharBuffer cell)
    {
        int length = draft.IsTrusted ? 0 : new CellCutter(context.Flavor).LengthOfFirstStray(cell.Span);
        if (length > 0)
        {
            context.FallBackToHtml(draft.Owner ?? new TableCell(), "A cell with a lone backtick that is not text");
            cell.Append($"<!--{new string('`', length)}-->");
        }
    }

    private void PrintEscapingPipes(ReadOnlySpan<char> cell, CharBuffer output)
    {
        // In an author's text, and in text that is Markdown already, a pipe after a backslash has its escape.
        bool mayHaveEscape = draft.IsTrusted || !context.Style.EscapeText;
        CellCutter cutter = new(context.Flavor);
        int start = 0;
        for (int pipe = cutter.NextPipe(cell, 0); pipe < cell.Length; pipe = cutter.NextPipe(cell, start))
        {
            output.Append(cell[start..pipe]);
            output.Append(mayHaveEscape && Characters.At(cell, pipe - 1) == '\\' ? "|" : "\\|");
            start = pipe + 1;
        }

        output.Append(cell[start..]);
    }

    private void PrintEscaped(int at, CharBuffer output)
    {
        switch (draft.RoleAt(at))
        {
            case Role.Escaped when draft[at] == '|' && draft.Place == Place.Cell:
                // Every pipe of a cell gets its backslash afterwards.
                output.Append('|');
                break;
            case Role.Escaped:
                output.Append('\\');
                output.Append(draft[at]);
                break;
            case Role.Encoded:
                PrintReference(Characters.CodePointAt(draft.Chars, at), output);
                break;
            case Role.AfterComment:
                output.Append(HtmlSpelling.Separator);
                output.Append(draft[at]);
                break;
            case Role.BeforeComment:
                output.Append(draft[at]);
                output.Append(HtmlSpelling.Separator);
                break;
            case Role.Indented:
                output.Append("    ");
                output.Append(draft[at]);
                break;
            case Role.Shielded:
                output.Append(HtmlSpelling.Shield);
                output.Append(draft[at]);
                break;
            case Role.StartTag:
                PrintStartTag(at, output);
                break;
            case Role.EndTag:
                output.Append(_endTags!.Pop());
                break;
            case Role.Dropped:
                break;
            default:
                throw new UnreachableException($"{draft.RoleAt(at)} is no escape.");
        }
    }

    private void PrintStartTag(int at, CharBuffer output)
    {
        while (draft.Spans[_nextSpan].Open != at)
        {
            _nextSpan++;
        }

        TagPair tags = DelimitedSpan.TagsOf(draft.Spans[_nextSpan].Node);
        output.Append(tags.Start);
        _endTags ??= [];
        _endTags.Push(tags.End);
    }
}
