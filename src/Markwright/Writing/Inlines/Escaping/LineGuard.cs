using Markwright.Grammar;
using Markwright.Parsing;

namespace Markwright.Writing.Inlines;

/// <summary>Keeps the start and the end of each line of a draft from being read as block syntax.</summary>
internal sealed class LineGuard(Draft draft, DelimiterRules delimiters, WriteContext context)
{
    private const string Tick = "[x]";

    private readonly MarkdownFlavor _flavor = context.Flavor;
    private readonly bool _hasBlockRules = context.Options.RuleTable is { HasBlocks: true };

    private ReadOnlySpan<char> FirstLine => draft.Chars[..draft.LineEnd(0)];

    /// <summary>
    /// Guards against what only the first line can be. This comes before the other escapes, since escaping a bracket
    /// changes how the rest pair up. Returns false if the line starts with a short reference that would be read as
    /// something else.
    /// </summary>
    public bool TryGuardOpening(Lead lead)
    {
        if (lead == Lead.UncheckedTask && !draft.IsTrusted)
        {
            HideTicks();
        }

        if (Unicode.IsLetter(draft[0]) || !JoinsWithLead(lead))
        {
            return true;
        }

        EscapeMarker(0);
        return draft.ShortReferences is not [{ Start: 0, IsFootnote: false }, ..];
    }

    /// <summary>Guards the start of every line. This comes after the other escapes.</summary>
    public void GuardLines(Lead lead)
    {
        GuardFirstLine(lead);
        for (int start = NextLine(0); start < draft.Length; start = NextLine(start))
        {
            if (draft.IsLineEnd(start - 1))
            {
                Guard(start, continues: true);
            }
        }
    }

    public void GuardHeadingEnd(bool isAtx, bool hasAttributes)
    {
        ReadOnlySpan<char> text = draft.Chars;
        if (isAtx && BlockStarts.AtxContentLength(text) < text.Length)
        {
            // "# C #" would lose its last character.
            EscapeMarker(text.TrimEnd('#').Length);
        }

        if (_flavor.HeadingAttributes && !hasAttributes && MayEndWithAttributes(text))
        {
            DisarmLastBrace(text.TrimEnd(" \t").Length - 1);
        }
    }

    /// <summary>
    /// In <c># `a`{#b}</c> the braces would be the heading's and not the code's, and markup cannot be escaped.
    /// </summary>
    private void DisarmLastBrace(int brace)
    {
        if (draft.SpelledNodes is [.., { } last] && last.End == draft.Length)
        {
            draft.Append(HtmlSpelling.Separator, Role.Markup);
        }
        else
        {
            draft.Escape(brace);
        }
    }

    /// <summary>The last line of a rule's container may start with a letter. No other syntax does.</summary>
    private int NextLine(int start) =>
        _hasBlockRules ? draft.Next('\n', start) + 1 : Suspects.NextLineStart(draft, start);

    /// <summary>
    /// Whether the first line is syntax because it is the first, or because of what stands before it.
    /// </summary>
    private bool JoinsWithLead(Lead lead) => draft[0] switch
    {
        '[' => MayStartDefinition() || IsTaskBox(FirstLine, lead) || IsAdmonitionMarker(FirstLine, lead),
        '-' or '+' when lead == Lead.DocumentStart =>
            _flavor.FrontMatter && FrontMatterSyntax.Opens(FirstLine, Reading.Of(_flavor)),
        '-' or '*' => lead == Lead.Item && (CompletesThematicBreak(FirstLine) || CompletesRuleLine(FirstLine)),
        ':' => lead == Lead.Item && CompletesRuleLine(FirstLine),
        '"' or '\'' or '(' => lead == Lead.Definition && !draft.IsTrusted,
        '\uFEFF' => lead == Lead.DocumentStart,
        _ => false,
    };

    /// <summary>
    /// In new text any later <c>]:</c> counts, since escapes that are still to come change where the label ends.
    /// </summary>
    private bool MayStartDefinition() => draft.IsTrusted
        ? LinkSyntax.StartsDefinition(draft.Chars)
        : draft.IsText(0) && draft.Chars.Contains("]:", StringComparison.Ordinal);

    /// <summary>With the item's bullet, <c>--</c> would be <c>- --</c>.</summary>
    private static bool CompletesThematicBreak(ReadOnlySpan<char> line) =>
        line.Count(line[0]) > 1 && BlockStarts.SkipRuleCharacters(line) == line.Length;

    /// <summary>Likewise <c>--+</c> would be <c>+ --+</c>, the top of a grid.</summary>
    private bool CompletesRuleLine(ReadOnlySpan<char> line) =>
        _hasBlockRules && LineStarts.IsRuleLine($"+ {line}", continues: false, context);

    private bool IsTaskBox(ReadOnlySpan<char> line, Lead lead)
    {
        if (lead != Lead.Item || !_flavor.TaskLists)
        {
            return false;
        }

        // Some parsers also take a tab for the space, or a box at the end of the line.
        bool isBoxToSome = line is ['[', ' ' or '\t' or 'x' or 'X', ']', .. [] or [' ' or '\t', ..]];
        return draft.IsTrusted ? BlockStarts.IsTaskMarker(line) : isBoxToSome;
    }

    private bool IsAdmonitionMarker(ReadOnlySpan<char> line, Lead lead)
    {
        bool mayBeMarker = _flavor.Admonitions && lead is Lead.Quote or Lead.NestedQuote;
        int length = mayBeMarker ? AdmonitionSyntax.ScanMarker(line) : 0;
        if (length == 0)
        {
            return false;
        }

        // The user's callback may accept the line once its escapes are in it.
        ParserCallbacks callbacks = context.Options.Callbacks;
        if (callbacks != ParserCallbacks.Default && !draft.IsTrusted)
        {
            return true;
        }

        bool isNested = lead == Lead.NestedQuote && draft.IsTrusted;
        ReadOnlySpan<char> kind = line["[!".Length..(length - 1)];
        return callbacks.ReadAdmonition(kind, line[length..].TrimEnd(" \t"), isNested) is not null;
    }

    /// <summary>cmark-gfm ticks a task if <c>[x]</c> stands anywhere on its first line.</summary>
    private void HideTicks()
    {
        ReadOnlySpan<char> line = FirstLine;
        int from = 0;
        while (line[from..].IndexOf(Tick, StringComparison.OrdinalIgnoreCase) is >= 0 and int skipped)
        {
            int open = from + skipped;
            int close = open + Tick.Length - 1;
            if (draft.IsBareText(open) && draft.IsBareText(close))
            {
                draft.Escape(open);
                draft.Escape(close);
            }
            else if (draft.RoleAt(close) == Role.Target)
            {
                draft.Roles[close] = Role.Escaped;
            }
            else
            {
                draft.Escape(open + 1);
            }

            from = close + 1;
        }
    }

    /// <summary>
    /// A character that cannot stand between the braces no longer stops them as a reference: <c>{&amp;#10;}</c>.
    /// </summary>
    private bool MayEndWithAttributes(ReadOnlySpan<char> text)
    {
        int open = text.TrimEnd(" \t").EndsWith('}') ? text.LastIndexOf('{') : -1;
        return open >= 0 && (HeadingAttributeSyntax.Find(text) >= 0 || draft.Roles[open..].Contains(Role.Encoded));
    }

    private void GuardFirstLine(Lead lead)
    {
        if (draft.IsCustomLine)
        {
            GuardCustomLine();
            return;
        }

        if (!draft.IsTrusted && StartsWithLinkLikeDefinition())
        {
            draft.Roles[0] = Role.Shielded;
            return;
        }

        // Nothing starts a block after a task's box, but other parsers differ, so only an author's text is left as it
        // is.
        bool followsAuthorsBox = draft.IsTrusted && lead is Lead.CheckedTask or Lead.UncheckedTask;
        if (!followsAuthorsBox)
        {
            Guard(0, continues: lead is Lead.Continuation or Lead.Definition);
        }
    }

    /// <summary>Blocks are read before code spans, so the link <c>[`a]:b`](c)</c> would be a definition.</summary>
    private bool StartsWithLinkLikeDefinition() =>
        draft.RoleAt(0) == Role.LinkOpen
        && LinkSyntax.StartsDefinition(draft.Chars)
        && draft.RoleAt(Labels.Scan(draft.Chars) - 1) == Role.Markup;

    /// <summary>
    /// The node's own marker, such as <c>- </c>, may come before the text. Whether a paragraph is open is not known.
    /// </summary>
    private void GuardCustomLine()
    {
        int start = Math.Max(0, draft.Roles[..draft.LineEnd(0)].IndexOfAnyExcept(Role.Markup));
        if (draft.IsBareText(start) && (start == 0 || draft[start - 1] == ' '))
        {
            Guard(start, continues: true);
            Guard(start, continues: false);
        }
    }

    private void Guard(int start, bool continues)
    {
        char first = draft[start];
        if (_hasBlockRules || (!char.IsAsciiLetter(first) && BlockStarts.CanStartWith(first)))
        {
            GuardSuspect(start, continues);
        }
    }

    private void GuardSuspect(int start, bool continues)
    {
        ReadOnlySpan<char> line = draft.Chars[start..draft.LineEnd(start)];
        int? ruleMarker = _hasBlockRules ? RuleLineMarkers.Find(draft, start, continues, context) : null;
        if (ruleMarker is not null || MayCutMarkup(start, line))
        {
            Disarm(start, ruleMarker ?? start, continues);
        }
        else if (TryFindMarker(start, line, continues, out int marker) && !IsHarmless(start, marker))
        {
            Disarm(start, marker, continues);
        }

        // The backslash of an escape can be a rule's trigger, as that of a lone "\[" is.
        bool startsWithBackslash = draft.RoleAt(start) == Role.Escaped;
        if (_hasBlockRules && startsWithBackslash && LineStarts.IsRuleLine($"\\{line}", continues, context))
        {
            draft.Encode(start);
        }
    }

    /// <summary>
    /// A line inside markup, such as <c>{% raw %}</c> in a tag, may open a block whose closer stands anywhere below.
    /// </summary>
    private bool MayCutMarkup(int start, ReadOnlySpan<char> line) =>
        _hasBlockRules && !draft.IsTrusted && start > 0 && draft.RoleAt(start - 1) == Role.Markup
        && draft[start - 1] == '\n' && AwaitingLines.IsOne(line, context.Options.RuleTable);

    /// <summary>Finds the character whose escape keeps a line from starting a built-in block.</summary>
    private bool TryFindMarker(int start, ReadOnlySpan<char> line, bool continues, out int marker)
    {
        // "+ &#32;" is no empty item, so it does interrupt a paragraph.
        bool endsWithReference = draft.RoleAt(start + line.Length - 1) == Role.Encoded;
        int itemMarkerLength = BlockStarts.ListMarkerLength(line, interruptsParagraph: false);
        bool onlyLooksEmpty = itemMarkerLength > 0 && endsWithReference && Characters.IsBlank(line[itemMarkerLength..]);

        // In "1986. A year" it is the period.
        marker = start + Math.Max(0, itemMarkerLength - 1);
        return onlyLooksEmpty || LineStarts.BuiltIn(line, continues, context) switch
        {
            BlockStart.None => false,
            BlockStart.DelimiterRow => MayMakeTable(start, line),
            _ => true,
        };
    }

    /// <summary>An author's delimiter row is left alone where the line above has another number of cells.</summary>
    private bool MayMakeTable(int start, ReadOnlySpan<char> row)
    {
        if (!draft.IsTrusted || start == 0)
        {
            return true;
        }

        ReadOnlySpan<char> above = draft.Chars[draft.LineStart(start - 1)..(start - 1)];
        return TableSyntax.CountCells(above, context.Flavor) == TableSyntax.CountCells(row);
    }

    /// <summary>
    /// The marker has its escape already, or is a delimiter whose content has one, as in <c>**\***</c>.
    /// </summary>
    private bool IsHarmless(int start, int marker) =>
        draft.HasEscapesIn(start, marker + 1) || draft.RoleAt(start) == Role.Delimiter;

    private void Disarm(int start, int marker, bool continues)
    {
        // An author's line was text because it was indented, and stays so.
        bool wasIndented = draft.IsTrusted && continues;
        if (draft.IsBareText(marker) && !wasIndented)
        {
            EscapeMarker(marker);
        }
        else if (continues)
        {
            draft.Roles[start] = Role.Indented;
        }
        else if (draft[start] == '<' || IsNewRuleLine(start))
        {
            draft.Roles[start] = Role.Shielded;
        }
    }

    private bool IsNewRuleLine(int start) =>
        !draft.IsTrusted && LineStarts.IsRuleLine(draft.Chars[start..draft.LineEnd(start)], continues: false, context);

    /// <summary>
    /// All of a run of delimiters or backticks is escaped, since what is left of it could pair with something else.
    /// </summary>
    private void EscapeMarker(int at)
    {
        bool makesRuns = draft[at] is '`' or '~' || delimiters.Characters.Contains(draft[at]);
        draft.Escape(at, makesRuns && draft.IsBareText(at) ? draft.BareRunEnd(at) : at + 1);
    }
}
