using System.Runtime.InteropServices;
using Markwright.Grammar;
using Markwright.Syntax;

namespace Markwright.Writing.Inlines;

/// <summary>Adds text, breaks and delimiters to a draft, and deals with the whitespace that Markdown would lose.</summary>
internal sealed class DraftBuilder(Draft draft, WriteContext context)
{
    /// <summary>How many of the last spans have no opener yet. It waits for content, so that whitespace lands before it.</summary>
    private int _waiting;
    private bool _exact;
    private Node? _lastHardBreak;

    /// <summary>The innermost open span within the same link text, or -1.</summary>
    public int CurrentSpan { get; set; }

    /// <summary>Whether hard breaks are written with spaces where that is possible.</summary>
    public bool BreakWithSpaces { get; set; }

    public bool HasWaitingSpans => _waiting > 0;

    private bool AtLineStart => draft.IsLineEnd(draft.Length - 1);

    public void Reset()
    {
        (_waiting, CurrentSpan) = (0, -1);
        _exact = draft.IsTrusted || context.Style.ExactWhitespace;
    }

    public void AddMarkup(ReadOnlySpan<char> markup, Role role = Role.Markup)
    {
        OpenWaitingSpans();
        draft.Append(markup, role);
    }

    /// <summary>Adds markup that may hold line endings. A blank line would end the paragraph, so none is written.</summary>
    public void AddMarkupLines(ReadOnlySpan<char> markup)
    {
        for (int end; (end = Characters.LineEnd(markup, 0)) < markup.Length; markup = markup[Characters.SkipLineEnding(markup, end)..])
        {
            AddMarkupLine(markup[..end]);
            if (!AtLineStart)
            {
                AddMarkup(draft.IsOneLine ? " " : "\n");
            }
        }

        AddMarkupLine(markup);
    }

    public void AddText(ReadOnlySpan<char> text, Role role)
    {
        if (_waiting == 0 && !(text is [<= ' ', ..] && AtLineStart) && draft.TryAppendPlain(text, role))
        {
            return;
        }

        for (int end; (end = text.IndexOfAny('\n', '\r', '\0')) >= 0;)
        {
            AddTextLine(text[..end], role);
            if (text[end] == '\0')
            {
                AddTextLine("\uFFFD", role);
            }
            else if (text[end] == '\r' && _exact)
            {
                AddMarkup("\r", Role.Encoded);
            }
            else
            {
                AddSoftBreak();
                end = Characters.SkipLineEnding(text, end) - 1;
            }

            text = text[(end + 1)..];
        }

        AddTextLine(text, role);
    }

    public void AddTextLine(ReadOnlySpan<char> text, Role role)
    {
        if (!_exact && !text.IsEmpty && Characters.IsWhitespace(text[0]))
        {
            text = AtLineStart ? text[Characters.SkipSpaces(text, 0)..] : text;
            int spaces = 0;
            while (_waiting > 0 && spaces < text.Length && Characters.IsWhitespace(text[spaces]))
            {
                spaces++;
            }

            draft.Append(text[..spaces], role);
            text = text[spaces..];
        }

        if (!text.IsEmpty)
        {
            AddMarkup(text, role);
        }
    }

    public void AddSoftBreak()
    {
        if (draft.IsTrusted && draft[draft.Length - 1] == '\\' && draft.IsBareText(draft.Length - 1))
        {
            // In "a\ ⏎b" only the space, which is dropped, kept the backslash from being a hard break.
            draft.Truncate(draft.Length - 1);
            draft.Append(@"\\", Role.Markup);
        }

        if (_exact)
        {
            // commonmark.js drops a space before a line ending even if it is a reference, so the line ending is one instead.
            bool endsLine = !draft.IsOneLine && (_waiting > 0 || !(AtLineStart || (draft[draft.Length - 1] == ' ' && !draft.IsTrusted)));
            AddMarkup("\n", endsLine ? Role.Text : Role.Encoded);
            return;
        }

        TrimSpaces();
        if (!AtLineStart)
        {
            draft.Append(draft.IsOneLine ? ' ' : '\n', Role.Text);
        }
    }

    public void AddHardBreak(Node node)
    {
        if (_exact)
        {
            OpenWaitingSpans();
        }
        else
        {
            TrimSpaces();
        }

        // A line of two spaces is blank, spaces after an opener stop it from opening, and "a \" would lose its own space.
        bool spaces = BreakWithSpaces && !AtLineStart && !EndsWithOpener() && !Characters.IsSpaceOrTab(draft[draft.Length - 1]) && !IsLoneTag();
        draft.Append(spaces ? "  \n" : "\\\n", Role.HardBreak);
        _lastHardBreak = node;
    }

    public void OpenSpan(Node node, char delimiter, int length, bool inImage)
    {
        draft.Spans.Add(new() { Node = node, Length = length, Preferred = delimiter, Parent = CurrentSpan, InImage = inImage });
        CurrentSpan = draft.Spans.Count - 1;
        _waiting++;
    }

    public void CloseSpan()
    {
        int index = CurrentSpan;
        CurrentSpan = draft.Spans[index].Parent;
        if (_waiting > 0 && !_exact)
        {
            draft.Spans.RemoveAt(index);
            _waiting--;
            return;
        }

        OpenWaitingSpans();
        int position = draft.Length;
        if (_exact)
        {
            ReplaceLastHardBreak();
            position = draft.Length;
        }
        else
        {
            while (draft.RoleAt(position - 1) == Role.HardBreak || (draft.IsBareText(position - 1) && Characters.IsWhitespace(draft[position - 1])))
            {
                position--;
            }
        }

        ref EmphasisSpan span = ref CollectionsMarshal.AsSpan(draft.Spans)[index];
        span.Close = position;
        draft.Insert(position, DelimiterOf(span), Role.Delimiter);
    }

    public void Finish()
    {
        if (draft.IsTrusted)
        {
            return;
        }

        if (_exact)
        {
            ReplaceLastHardBreak();
        }

        int length = draft.Length;
        while (length > 0 && (draft.RoleAt(length - 1) == Role.HardBreak
            || (draft[length - 1] == '\n' && draft.RoleAt(length - 1) == Role.Markup)
            || (!_exact && draft.IsBareText(length - 1) && draft[length - 1] is ' ' or '\t' or '\n')))
        {
            length--;
        }

        draft.Truncate(length);
        if (_exact)
        {
            KeepEdges();
        }
    }

    private static string DelimiterOf(in EmphasisSpan span) => (span.Preferred, span.Length) switch
    {
        ('*', 1) => "*",
        ('*', _) => "**",
        ('_', 1) => "_",
        ('_', _) => "__",
        _ => "~~",
    };

    private void AddMarkupLine(ReadOnlySpan<char> line)
    {
        line = AtLineStart && draft.Place != Place.CustomLine ? line[Characters.SkipSpaces(line, 0)..] : line;
        if (!line.IsEmpty)
        {
            AddMarkup(line);
        }
    }

    private void OpenWaitingSpans()
    {
        for (; _waiting > 0; _waiting--)
        {
            ref EmphasisSpan span = ref CollectionsMarshal.AsSpan(draft.Spans)[^_waiting];
            span.Open = draft.Length;
            draft.Append(DelimiterOf(span), Role.Delimiter);
        }
    }

    private bool EndsWithOpener() => CurrentSpan >= 0 && _waiting == 0 && draft.Spans[CurrentSpan] is var span && span.Open + span.Length == draft.Length;

    /// <summary>With only spaces after it, a tag on the first line starts an HTML block.</summary>
    private bool IsLoneTag() => draft[0] == '<' && draft[draft.Length - 1] == '>' && draft.Chars.LastIndexOf('\n') < 0 && HtmlSyntax.BlockStart(draft.Chars) > 0;

    private void TrimSpaces()
    {
        int length = draft.Length;
        while (draft.IsBareText(length - 1) && Characters.IsSpaceOrTab(draft[length - 1]))
        {
            length--;
        }

        draft.Truncate(length);
    }

    /// <summary>Neither a closer nor the end of the paragraph can follow a hard break's line ending.</summary>
    private void ReplaceLastHardBreak()
    {
        if (draft.RoleAt(draft.Length - 1) == Role.HardBreak)
        {
            context.FallBackToHtml(_lastHardBreak!, "A hard break at the end of a paragraph or an emphasis");
            draft.Truncate(draft.Length - (draft[draft.Length - 2] == '\\' ? 2 : 3));
            draft.Append("<br>", Role.Markup);
        }
    }

    /// <summary>Encodes the outermost whitespace inside each delimiter and at each end of each line.</summary>
    private void KeepEdges()
    {
        foreach (ref readonly EmphasisSpan span in CollectionsMarshal.AsSpan(draft.Spans))
        {
            KeepWhitespace(span.Open + span.Length);
            KeepWhitespace(span.Close - 1);
        }

        KeepWhitespace(draft.Length - 1);
        for (int start = 0, end; start < draft.Length; start = end + 1)
        {
            KeepWhitespace(start);
            end = draft.LineEnd(start);
            KeepWhitespace(draft.RoleAt(end) == Role.HardBreak && draft[end - 1] == ' ' ? end - 3 : end - 1);
        }
    }

    private void KeepWhitespace(int position)
    {
        // JavaScript trims more than Markdown's whitespace.
        if (draft.IsBareText(position) && (char.IsWhiteSpace(draft[position]) || draft[position] == '\uFEFF'))
        {
            draft.Encode(position);
        }
    }
}
