using System.Runtime.InteropServices;
using Markwright.Grammar;
using Markwright.Syntax;

namespace Markwright.Writing.Inlines;

/// <summary>
/// Adds text, breaks and delimiters to a draft, and deals with the whitespace that Markdown would lose.
/// </summary>
internal sealed class DraftBuilder(Draft draft, WriteContext context)
{
    public const string SpacesBreak = "  \n";
    private const string BackslashBreak = "\\\n";

    /// <summary>
    /// How many of the last spans have no opener yet. It waits for content, so that whitespace lands before it.
    /// </summary>
    private int _waiting;

    /// <summary>Whether all whitespace is kept. Otherwise it is tidied.</summary>
    private bool _isExact;
    private Node? _lastHardBreak;

    /// <summary>The index of the innermost open span within the same link text.</summary>
    public int CurrentSpan { get; set; }

    public bool HasWaitingSpans => _waiting > 0;

    private bool AtLineStart => draft.IsLineEnd(draft.Length - 1);

    public void Reset()
    {
        _waiting = 0;
        _isExact = draft.IsTrusted || context.Style.ExactWhitespace;
        CurrentSpan = DelimitedSpan.None;
    }

    /// <summary>
    /// Adds the openers that wait for content, and returns the position at which that content will start.
    /// </summary>
    public int StartMarkup()
    {
        OpenWaitingSpans();
        return draft.Length;
    }

    public void AddMarkup(ReadOnlySpan<char> markup, Role role = Role.Markup)
    {
        OpenWaitingSpans();
        draft.Append(markup, role);
    }

    /// <summary>
    /// Adds markup that may hold line endings. A blank line would end the paragraph, so none is written.
    /// </summary>
    public void AddMarkupLines(ReadOnlySpan<char> markup)
    {
        int end = Characters.LineEnd(markup, 0);
        while (end < markup.Length)
        {
            AddMarkupLine(markup[..end]);
            if (!AtLineStart)
            {
                AddMarkup(draft.IsOneLine ? " " : "\n");
            }

            markup = markup[Characters.SkipLineEnding(markup, end)..];
            end = Characters.LineEnd(markup, 0);
        }

        AddMarkupLine(markup);
    }

    public void AddText(ReadOnlySpan<char> text, Role role)
    {
        bool mayLoseWhitespace = HasWaitingSpans || (text is [<= ' ', ..] && AtLineStart);
        if (mayLoseWhitespace)
        {
            AddTextLines(text, role);
        }
        else if (!draft.TryAppendPlain(text, role))
        {
            AddTextLines(text, role);
        }
    }

    public void AddTextLine(ReadOnlySpan<char> text, Role role)
    {
        if (!_isExact && !text.IsEmpty && Characters.IsWhitespace(text[0]))
        {
            text = TidyLeadingWhitespace(text, role);
        }

        if (!text.IsEmpty)
        {
            AddMarkup(text, role);
        }
    }

    public void AddSoftBreak()
    {
        if (_isExact)
        {
            AddExactSoftBreak();
            return;
        }

        TrimSpaces();
        if (!AtLineStart)
        {
            draft.Append(draft.IsOneLine ? ' ' : '\n', Role.Text);
        }
    }

    /// <param name="node">The break.</param>
    /// <param name="style">The spelling to use if it works here.</param>
    public void AddHardBreak(Node node, HardBreakStyle style)
    {
        if (draft.IsOneLine)
        {
            AddMarkup(BreakTag(node, "A hard break in a cell or a heading"));
            return;
        }

        if (_isExact)
        {
            OpenWaitingSpans();
        }
        else
        {
            TrimSpaces();
        }

        _lastHardBreak = node;
        bool mayUseBackslash = context.Dialect.HasBackslashBreaks
            || (draft.IsTrusted && style == HardBreakStyle.Backslash);
        bool wantsSpaces = style == HardBreakStyle.Spaces || !mayUseBackslash;
        if (wantsSpaces && SpacesWouldBreak())
        {
            draft.Append(SpacesBreak, Role.HardBreak);
        }
        else if (mayUseBackslash || draft.IsTrusted)
        {
            draft.Append(BackslashBreak, Role.HardBreak);
        }
        else
        {
            AddMarkup(BreakTag(node, "A hard break here"));
        }
    }

    /// <summary>Starts a span. Its positions and parent are filled in here, and the rest by the caller.</summary>
    public ref DelimitedSpan OpenSpan()
    {
        draft.Spans.Add(default);
        ref DelimitedSpan span = ref CollectionsMarshal.AsSpan(draft.Spans)[^1];
        span.Parent = CurrentSpan;
        CurrentSpan = draft.Spans.Count - 1;
        _waiting++;
        return ref span;
    }

    public void CloseSpan()
    {
        int index = CurrentSpan;
        CurrentSpan = draft.Spans[index].Parent;
        bool isEmpty = HasWaitingSpans;
        if (isEmpty && !_isExact)
        {
            draft.Spans.RemoveAt(index);
            _waiting--;
            return;
        }

        OpenWaitingSpans();
        if (_isExact)
        {
            ReplaceLastHardBreak();
        }

        ref DelimitedSpan span = ref CollectionsMarshal.AsSpan(draft.Spans)[index];
        span.Close = _isExact ? draft.Length : StartOfLastWhitespace();
        draft.InsertDelimiter(span.Close, span.Preferred, span.Length);
        bool endsAtSpace = span.Node is RuleInline && Reading.Of(context.Flavor).WithoutSpaces.Contains(span.Preferred);
        if (endsAtSpace && !draft.IsTrusted)
        {
            new WhitespaceKeeper(draft).KeepInside(span);
        }
    }

    public void Finish()
    {
        if (draft.IsTrusted)
        {
            return;
        }

        if (_isExact)
        {
            ReplaceLastHardBreak();
        }

        int length = draft.Length;
        while (length > 0 && IsDroppedAtEnd(length - 1))
        {
            length--;
        }

        draft.Truncate(length);
        if (_isExact)
        {
            new WhitespaceKeeper(draft).KeepAtEdges();
        }
    }

    /// <summary>Where other tags are text, this one is the flavor's own syntax and so no fallback.</summary>
    private string BreakTag(Node node, string what)
    {
        if (!context.Flavor.LiteralTags)
        {
            context.FallBackToHtml(node, what);
        }

        return context.Dialect.HasVoidTags ? "<br>" : "<br />";
    }

    private void AddTextLines(ReadOnlySpan<char> text, Role role)
    {
        while (text.IndexOfAny('\n', '\r', '\0') is >= 0 and int end)
        {
            AddTextLine(text[..end], role);
            int next = end + 1;
            if (text[end] == '\0')
            {
                AddTextLine("\uFFFD", role);
            }
            else if (text[end] == '\r' && _isExact)
            {
                AddMarkup("\r", Role.Encoded);
            }
            else
            {
                AddSoftBreak();
                next = Characters.SkipLineEnding(text, end);
            }

            text = text[next..];
        }

        AddTextLine(text, role);
    }

    /// <summary>
    /// Drops the spaces that start a line, and puts other whitespace before any waiting opener. Returns the rest.
    /// </summary>
    private ReadOnlySpan<char> TidyLeadingWhitespace(ReadOnlySpan<char> text, Role role)
    {
        if (AtLineStart)
        {
            text = text[Characters.SkipSpaces(text, 0)..];
        }

        int spaces = 0;
        while (HasWaitingSpans && spaces < text.Length && Characters.IsWhitespace(text[spaces]))
        {
            spaces++;
        }

        draft.Append(text[..spaces], role);
        return text[spaces..];
    }

    private void AddExactSoftBreak()
    {
        if (draft.IsTrusted && draft.Last == '\\' && draft.IsBareText(draft.Length - 1))
        {
            // In "a\ ⏎b" only the space, which is dropped, kept the backslash from being a hard break.
            draft.Truncate(draft.Length - 1);
            draft.Append(@"\\", Role.Markup);
        }

        // commonmark.js drops a space before a line ending even if it is a reference, so the line ending is one
        // instead.
        bool followsSpace = draft.Last == ' ' && !draft.IsTrusted;
        bool canEndLine = !draft.IsOneLine && (HasWaitingSpans || !(AtLineStart || followsSpace));
        AddMarkup("\n", canEndLine ? Role.Text : Role.Encoded);
    }

    private void AddMarkupLine(ReadOnlySpan<char> line)
    {
        if (AtLineStart && !draft.IsCustomLine)
        {
            line = line[Characters.SkipSpaces(line, 0)..];
        }

        if (!line.IsEmpty)
        {
            AddMarkup(line);
        }
    }

    private void OpenWaitingSpans()
    {
        for (; _waiting > 0; _waiting--)
        {
            ref DelimitedSpan span = ref CollectionsMarshal.AsSpan(draft.Spans)[^_waiting];
            span.Open = draft.Length;
            draft.InsertDelimiter(span.Open, span.Preferred, span.Length);
        }
    }

    /// <summary>
    /// A line of two spaces is blank, spaces after an opener stop it from opening, and "a " would lose its own space.
    /// </summary>
    private bool SpacesWouldBreak() =>
        !AtLineStart && !EndsWithOpener() && !Characters.IsSpaceOrTab(draft.Last) && !IsLoneTag();

    private bool EndsWithOpener() =>
        CurrentSpan != DelimitedSpan.None && !HasWaitingSpans && draft.Spans[CurrentSpan].ContentStart == draft.Length;

    /// <summary>With only spaces after it, a tag on the first line starts an HTML block.</summary>
    private bool IsLoneTag() =>
        !context.Flavor.LiteralTags && draft[0] == '<' && draft.Last == '>' && draft.Chars.LastIndexOf('\n') < 0
        && HtmlBlockSyntax.KindOf(draft.Chars) != HtmlBlockKind.None;

    private void TrimSpaces()
    {
        int length = draft.Length;
        while (draft.IsBareText(length - 1) && Characters.IsSpaceOrTab(draft[length - 1]))
        {
            length--;
        }

        draft.Truncate(length);
    }

    private int StartOfLastWhitespace()
    {
        int start = draft.Length;
        while (IsWhitespace(start - 1))
        {
            start--;
        }

        return start;
    }

    private bool IsWhitespace(int position) =>
        draft.RoleAt(position) == Role.HardBreak
        || (draft.IsBareText(position) && Characters.IsWhitespace(draft[position]));

    private bool IsDroppedAtEnd(int position) => draft.RoleAt(position) switch
    {
        Role.HardBreak => true,
        Role.Markup => draft[position] == '\n',
        Role.Text or Role.Authored => !_isExact && draft[position] is ' ' or '\t' or '\n',
        _ => false,
    };

    /// <summary>Neither a closer nor the end of the paragraph can follow a hard break's line ending.</summary>
    private void ReplaceLastHardBreak()
    {
        if (draft.RoleAt(draft.Length - 1) == Role.HardBreak)
        {
            string tag = BreakTag(_lastHardBreak!, "A hard break at the end of a paragraph or an emphasis");
            string spelling = draft.Chars.EndsWith(BackslashBreak) ? BackslashBreak : SpacesBreak;
            draft.Truncate(draft.Length - spelling.Length);
            draft.Append(tag, Role.Markup);
        }
    }
}
