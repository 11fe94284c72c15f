using Markwright.Buffers;
using Markwright.Grammar;
using Markwright.Parsing;
using Markwright.Syntax;

namespace Markwright.Writing.Inlines;

/// <summary>
/// Escapes the text that an <see cref="InlineSyntax"/> would take, and checks that each takes its own nodes.
/// A rule is a black box, so it is shown the draft as it will be printed: the escapes in <c>\[a\]</c> are LaTeX's math.
/// </summary>
internal sealed class RuleEscaper(Draft draft, DraftPrinter printer, RuleTable rules, WriteContext context)
{
    private readonly CharBuffer _printed = new();
    private readonly RuleMemory _memory = new();
    private readonly Func<RuleDefinitions?> _definitions = () => context.Definitions?.OfRules;

    /// <summary>For each position of the draft, and for its end, the offset in the printed text.</summary>
    private readonly List<int> _offsets = [];

    private readonly string _triggers = string.Concat(RuleTable.Punctuation.Where(first =>
        !rules.InlinesAt(first).IsEmpty));

    /// <summary>Whether the rules could start anything in the draft.</summary>
    private bool MayTrigger => draft.Chars.ContainsAny(_triggers) || (_triggers.Contains('\\') && draft.HasEscapes);

    private IEnumerable<SpelledNode> TriggeredNodes =>
        draft.SpelledNodes.Count == 0 ? [] : draft.SpelledNodes.Where(node => node.Word is null);

    /// <summary>
    /// Escapes the characters in and beside rules' nodes that would end them early. This comes before other escapes.
    /// </summary>
    public void ProtectNodes()
    {
        // Nothing is known of how a custom inline that writes itself is read, so no trigger stays bare in it or beside
        // it.
        foreach ((int start, int end) in draft.CustomNodes)
        {
            draft.EscapeAll(_triggers, Math.Max(0, start - 1), Math.Min(draft.Length, end + 1));
        }

        if (!TriggeredNodes.Any())
        {
            return;
        }

        Print();
        foreach (SpelledNode node in TriggeredNodes)
        {
            // A backslash of text may hide a closer now, and no longer once it is escaped itself.
            bool holdsBackslash = draft.Chars[node.ContentStart..node.ContentEnd].Contains('\\');
            if (holdsBackslash || !IsTakenExactly(node))
            {
                string opening = draft.Chars[node.Trigger..node.ContentStart].ToString();
                string markers = opening + draft.Chars[node.ContentEnd..node.End].ToString();
                char[] punctuation = [.. markers.Where(Characters.IsAsciiPunctuation).Distinct(), '\n'];
                draft.EscapeAll(punctuation, node.ContentStart, node.ContentEnd);
            }

            if (!HasBalancedBrackets(node))
            {
                draft.EscapeAll("[]", node.ContentStart, node.ContentEnd);
            }
        }
    }

    /// <summary>
    /// Escapes each trigger that would start a node that is not there. Returns whether there was one.
    /// </summary>
    public bool EscapeTriggers()
    {
        if (!MayTrigger)
        {
            return false;
        }

        Print();
        bool hasEscaped = false;
        for (int at = 0; at < draft.Length; at++)
        {
            bool isTrigger = IsSeenByRules(at) && _triggers.Contains(_printed.Span[_offsets[at]]);
            int length = isTrigger ? Scan(at, out _).Length : 0;
            if (length > 0)
            {
                hasEscaped |= Disarm(at, _offsets[at] + length);
            }
        }

        return hasEscaped;
    }

    /// <summary>
    /// Keeps text from closing a container around it from within a line, as <c>a&lt;/think&gt;</c> would. Call again
    /// after adding escapes: a marker between two backticks closes nothing, until they have backslashes.
    /// Returns whether there was one.
    /// </summary>
    public bool EncodeClosingMarkers()
    {
        if (!context.IsInFence)
        {
            return false;
        }

        Print();
        bool hasEncoded = false;
        foreach ((BlockSyntax rule, string opening) in context.Fences)
        {
            for (int start = 0; start < draft.Length; start = draft.LineEnd(start) + 1)
            {
                hasEncoded |= EncodeClosingMarkers(rule, opening, start, draft.LineEnd(start));
            }
        }

        return hasEncoded;
    }

    /// <summary>Escapes every trigger unasked, for text in which each escape lets another trigger match.</summary>
    public void EscapeAllTriggers()
    {
        draft.EscapeAll(_triggers.Contains('[') ? _triggers + ']' : _triggers, 0, draft.Length);
        if (_triggers.Contains('\\'))
        {
            draft.Roles.Replace(Role.Escaped, Role.Encoded);
        }
    }

    /// <summary>Rejects the spelling of each node that its rule would not take as it now stands.</summary>
    public void CheckNodes(SecondChoices choices)
    {
        if (!TriggeredNodes.Any())
        {
            return;
        }

        Print();
        foreach (SpelledNode node in TriggeredNodes)
        {
            if (!IsTakenExactly(node))
            {
                choices.Reject(node.Number);
            }
        }
    }

    public void Release() => _printed.Release();

    private bool EncodeClosingMarkers(BlockSyntax rule, string opening, int start, int end)
    {
        bool hasEncoded = false;
        int at = start;
        int offset = _offsets[start];
        while (ClosingMarkers.Find(rule, opening, _printed.Span[offset.._offsets[end]]) is { } marker)
        {
            while (_offsets[at + 1] <= offset + marker.Start)
            {
                at++;
            }

            if (draft.IsBareText(at) || draft.RoleAt(at) == Role.Escaped)
            {
                draft.Encode(at);
                hasEncoded = true;
            }

            offset += marker.End;
        }

        return hasEncoded;
    }

    private void Print()
    {
        _printed.Length = 0;
        _memory.Forget();
        printer.PrintWithOffsets(_printed, _offsets);
    }

    /// <summary>
    /// Whether the parser offers this position to the rules. It does not inside code, tags and targets.
    /// </summary>
    private bool IsSeenByRules(int at) => draft.RoleAt(at) switch
    {
        Role.Text or Role.Authored or Role.Escaped or Role.LinkOpen or Role.Delimiter => true,
        Role.Markup => draft[at] == '!' && draft.RoleAt(at + 1) == Role.LinkOpen,
        _ => false,
    };

    private InlineCursor Scan(int at, out InlineSyntax? rule)
    {
        NodeKind previous = draft.WrappableEnds.GetValueOrDefault(at, NodeKind.Unknown);
        InlineCursor cursor =
            new(_printed.Span, _offsets[at], _printed.Length, previous, _memory) { Definitions = _definitions };
        rule = rules.Scan(ref cursor);
        return cursor;
    }

    /// <summary>A node's content is read on its own, so no bracket in it pairs with one outside.</summary>
    private bool HasBalancedBrackets(SpelledNode node)
    {
        int depth = 0;
        for (int at = node.ContentStart; at < node.ContentEnd && depth >= 0; at++)
        {
            depth += draft.IsBareText(at) ? Characters.BracketStep(draft[at]) : 0;
        }

        return depth == 0;
    }

    private bool IsTakenExactly(SpelledNode node)
    {
        if (node.Trigger == node.End)
        {
            return false;
        }

        int length = Scan(node.Trigger, out InlineSyntax? rule).Length;
        return rule == node.Rule && _offsets[node.Trigger] + length == _offsets[node.End];
    }

    /// <summary>
    /// Keeps a rule from taking what starts at a position and ends at an offset. Returns false if nothing can.
    /// </summary>
    private bool Disarm(int at, int endOffset)
    {
        if (draft.RoleAt(at) == Role.Escaped)
        {
            // The backslash is the trigger.
            draft.Encode(at);
            return true;
        }

        // The link whose text is "[a]" would be a wiki link, and its own bracket cannot be escaped.
        for (; at < draft.Length && _offsets[at] < endOffset; at++)
        {
            if (draft.IsBareText(at) && Characters.IsAsciiPunctuation(draft[at]))
            {
                draft.Escape(at);
                return true;
            }
        }

        return false;
    }
}
