using Markwright.Grammar;
using Markwright.Parsing;

namespace Markwright.Writing.Inlines;

/// <summary>Keeps the start and the end of each line of a draft from being read as block syntax.</summary>
internal sealed class LineGuard(Draft draft, WriteContext context)
{
    private readonly MarkdownFlavor _flavor = context.Flavor;

    /// <summary>Whether a line that starts with this character could be more than text.</summary>
    public static bool IsSuspect(char first) => first is <= '?' or '[' or '_' or '`' or '|' or '~';

    /// <summary>The index of the character that makes this line start a block, or -1.</summary>
    /// <param name="line">The line.</param>
    /// <param name="continues">Whether a paragraph is open above it.</param>
    /// <param name="flavor">The syntax in force.</param>
    public static int FindMarker(ReadOnlySpan<char> line, bool continues, MarkdownFlavor flavor)
    {
        if (line.IsEmpty || !IsSuspect(line[0]))
        {
            return -1;
        }

        // "1986. A year" would start a list.
        if (BlockStarts.ListMarkerLength(line, continues) is > 0 and int length)
        {
            return length - 1;
        }

        return line[0] == '>' || (line[0] == '#' && BlockStarts.AtxLevel(line) > 0) || BlockStarts.IsThematicBreak(line) || BlockStarts.FenceLength(line) > 0
            || (line[0] == '<' && HtmlSyntax.BlockStart(line) is > 0 and int condition && !(continues && condition == 7))
            || (continues && BlockStarts.SetextLevel(line) > 0)
            || (flavor.DefinitionLists && BlockStarts.IsDefinitionMarker(line))
            || (flavor.Footnotes && BlockStarts.IsFootnoteDefinition(line)) ? 0 : -1;
    }

    /// <summary>
    /// Guards against what only the first line can be. This comes before the other escapes, since escaping a bracket changes how the
    /// rest pair up. Returns false if the line starts with a short reference that would be read as something else.
    /// </summary>
    public bool GuardOpening(Lead lead)
    {
        ReadOnlySpan<char> text = draft.Chars;
        if (char.IsLetter(text[0]) && lead != Lead.UncheckedTask)
        {
            return true;
        }

        ReadOnlySpan<char> line = text[..draft.LineEnd(0)];
        if (lead == Lead.UncheckedTask && !draft.IsTrusted)
        {
            HideTicks(line);
        }

        bool isSyntax = text[0] switch
        {
            '[' => (draft.IsTrusted ? LinkSyntax.StartsDefinition(text) : draft.IsText(0) && text.Contains("]:", StringComparison.Ordinal))
                || (lead == Lead.Item && _flavor.TaskLists && (BlockStarts.IsTaskMarker(line) || (!draft.IsTrusted && line is ['[', ' ' or '\t' or 'x' or 'X', ']', .. var after] && after is [] or [' ' or '\t', ..])))
                || (lead is Lead.Quote or Lead.NestedQuote && IsAdmonitionMarker(line, isNested: lead == Lead.NestedQuote && draft.IsTrusted)),
            '-' or '*' => lead == Lead.Item && line.Count(text[0]) > 1 && !line.ContainsAnyExcept(text[0], ' ', '\t'),
            '+' => lead == Lead.DocumentStart && _flavor.FrontMatter && line is "+++",
            '"' or '\'' or '(' => lead == Lead.Definition && !draft.IsTrusted,
            '\uFEFF' => lead == Lead.DocumentStart,
            _ => false,
        };
        draft.Escape(isSyntax ? 0 : -1);
        return !isSyntax || draft.RoleAt(0) != Role.LinkOpen || draft.ShortReferences is not [(0, _, false), ..];
    }

    /// <summary>Guards the start of every line. This comes after the other escapes.</summary>
    public void GuardLines(Lead lead)
    {
        if (draft.Length > 0)
        {
            GuardFirstLine(lead);
        }

        for (int start = 0; (start = Suspects.NextLineStart(draft, start)) < draft.Length;)
        {
            if (draft.IsLineEnd(start - 1) && IsSuspect(draft[start]))
            {
                Guard(start, continues: true);
            }
        }
    }

    /// <summary>Guards the end of a heading.</summary>
    public void GuardHeadingEnd(bool isAtx, bool hasAttributes)
    {
        ReadOnlySpan<char> text = draft.Chars;
        if (isAtx && BlockStarts.AtxContentLength(text) < text.Length)
        {
            // "# C #" would lose its last character.
            draft.Escape(text.TrimEnd('#').Length);
        }

        if (_flavor.HeadingAttributes && !hasAttributes && MayEndWithAttributes(text))
        {
            draft.Escape(text.TrimEnd(" \t").Length - 1);
        }
    }

    /// <summary>A character that cannot stand between the braces no longer stops them once it is a reference, as in <c>{&amp;#10;}</c>.</summary>
    private bool MayEndWithAttributes(ReadOnlySpan<char> text) => HeadingAttributeSyntax.Find(text) >= 0
        || (text.TrimEnd(" \t") is [.., '}'] && text.LastIndexOf('{') is >= 0 and int open && draft.Roles[open..].Contains(Role.Encoded));

    private void GuardFirstLine(Lead lead)
    {
        int start = 0;
        if (draft.Place == Place.CustomLine)
        {
            // The node's own marker, such as "- ", may come first.
            start = Math.Max(0, draft.Roles[..draft.LineEnd(0)].IndexOfAnyExcept(Role.Markup));
            if (!draft.IsBareText(start) || !(start == 0 || draft[start - 1] == ' '))
            {
                return;
            }

            Guard(start, continues: true);
        }

        // Nothing starts a block after a task's box.
        if (IsSuspect(draft[start]) && (start > 0 || !(draft.IsTrusted && lead is Lead.CheckedTask or Lead.UncheckedTask)))
        {
            Guard(start, continues: lead is Lead.Continuation or Lead.Definition);
        }
    }

    private void Guard(int start, bool continues)
    {
        int end = draft.LineEnd(start);
        ReadOnlySpan<char> line = draft.Chars[start..end];
        int marker = FindMarker(line, continues, _flavor);
        if (marker < 0 && draft.RoleAt(end - 1) == Role.Encoded && BlockStarts.ListMarkerLength(line, interruptsParagraph: false) is > 0 and int length && Characters.IsBlank(line[length..]))
        {
            // "+ &#32;" is no empty item.
            marker = length - 1;
        }

        if (marker < 0 && continues && _flavor.Tables && TableSyntax.IsDelimiterRow(line) && (!draft.IsTrusted || start == 0 || TableSyntax.CountCells(draft.Chars[draft.LineStart(start - 1)..(start - 1)]) == TableSyntax.CountCells(line)))
        {
            marker = 0;
        }

        // An escaped backtick later in the line no longer stops a fence, but then these are escaped as well.
        if (marker < 0 || draft.HasEscapesIn(start, start + marker + 1) || draft.RoleAt(start) == Role.Delimiter)
        {
            return;
        }

        if (draft.IsBareText(start + marker) && !(draft.IsTrusted && continues))
        {
            // What is left of a run of delimiters could pair with something else.
            draft.Escape(start + marker, line[marker] is '*' or '_' or '~' or '`' ? start + Characters.SkipRun(line, marker, line[marker]) : start + marker + 1);
        }
        else if (continues)
        {
            draft.Roles[start] = Role.Indented;
        }
        else if (line[0] == '<')
        {
            draft.Roles[start] = Role.Shielded;
        }
    }

    private bool IsAdmonitionMarker(ReadOnlySpan<char> line, bool isNested) =>
        _flavor.Admonitions && AdmonitionSyntax.ScanMarker(line) is > 0 and int length
        && (context.Options.Callbacks.ReadAdmonition(line[2..(length - 1)], line[length..].TrimEnd(" \t"), isNested) is not null
            || (context.Options.Callbacks != ParserCallbacks.Default && !draft.IsTrusted));

    /// <summary>cmark-gfm ticks a task if <c>[x]</c> stands anywhere on its first line.</summary>
    private void HideTicks(ReadOnlySpan<char> line)
    {
        for (int at = 0, skipped; (skipped = line[at..].IndexOf("[x]", StringComparison.OrdinalIgnoreCase)) >= 0; at += 3)
        {
            at += skipped;
            if (draft.IsBareText(at) && draft.IsBareText(at + 2))
            {
                draft.Escape(at);
                draft.Escape(at + 2);
            }
            else if (draft.RoleAt(at + 2) == Role.Target)
            {
                draft.Roles[at + 2] = Role.Escaped;
            }
            else
            {
                draft.Escape(at + 1);
            }
        }
    }
}
