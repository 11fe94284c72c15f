using Markwright.Grammar;
using Markwright.Parsing;
using Markwright.Syntax;

namespace Markwright.Writing.Inlines;

/// <summary>Drafts the inlines whose content is characters: text, code and raw HTML.</summary>
internal sealed class LiteralDrafter(Draft draft, DraftBuilder builder, SourceCopier source, WriteContext context)
{
    private readonly RuleTable? _rules = context.Options.RuleTable;

    /// <summary>The position after the last code span, if there was one.</summary>
    private int? _codeEnd;

    public void Reset() => _codeEnd = null;

    public void AddText(Text text)
    {
        if (text.IsPristine && (draft.IsTrusted || KeepsItsSpelling(text)))
        {
            AddAuthored(text);
        }
        else if (context.Style.EscapeText)
        {
            builder.AddText(text.Span, Role.Text);
        }
        else
        {
            AddTextAsMarkdown(text.Value);
        }
    }

    public void AddCode(InlineCode node)
    {
        if (draft.Length == _codeEnd && !builder.HasWaitingSpans && node.Code is not "")
        {
            // "`a``b`" is one code span.
            builder.AddMarkup(HtmlSpelling.Separator);
        }

        if (source.CanCopy(node))
        {
            source.Add(node);
        }
        else
        {
            AddNewCode(node);
        }

        bool endsWithFence = draft.Last == '`' && draft.RoleAt(draft.Length - 1) == Role.Markup;
        _codeEnd = endsWithFence ? draft.Length : null;
    }

    public void AddHtml(HtmlInline node)
    {
        if (context.Flavor.LiteralTags && LiteralTagSyntax.Scan(node.Html) < node.Html.Length)
        {
            context.RequireTags(node);
        }

        if (source.CanCopy(node))
        {
            source.Add(node);
        }
        else
        {
            builder.AddMarkupLines(node.Html);
        }
    }

    /// <summary>The length of the character reference or backslash escape at a position, or 0.</summary>
    private static int EscapeLength(ReadOnlySpan<char> text, int at)
    {
        if (text[at] == '&')
        {
            return Entities.Scan(text[at..], out _);
        }

        return Escapes.IsEscape(text, at) ? 2 : 0;
    }

    private static int UnusedRunLength(ReadOnlySpan<char> code)
    {
        HashSet<int> used = [];
        while (code.IndexOf('`') is >= 0 and int start)
        {
            int end = Characters.SkipRun(code, start, '`');
            used.Add(end - start);
            code = code[end..];
        }

        int length = 1;
        while (used.Contains(length))
        {
            length++;
        }

        return length;
    }

    /// <summary>Whether parsed text can stand in a new place with its author's escapes.</summary>
    private bool KeepsItsSpelling(Text text)
    {
        bool hasEscapes = text.Raw.Length != text.Span.Length;

        // An author's "\@name" still notifies, and a rule may read their "\[a\]" as math.
        bool escapesMayBeActive = context.Style.InertMentions
            || (_rules is not null && !_rules.InlinesAt('\\').IsEmpty);
        return !hasEscapes || (!escapesMayBeActive && Escapes.Decode(text.Raw) == text.Value);
    }

    /// <summary>The author's escapes and entities stay, since other tools may give them meaning.</summary>
    private void AddAuthored(Text text)
    {
        ReadOnlySpan<char> rest = text.Raw;
        bool hasEscapes = rest.Length != text.Span.Length;
        int from = 0;
        while (hasEscapes && rest[from..].IndexOfAny('\\', '&') is >= 0 and int skipped)
        {
            int at = from + skipped;
            int length = EscapeLength(rest, at);
            if (length == 0)
            {
                from = at + 1;
                continue;
            }

            builder.AddTextLine(rest[..at], Role.Authored);

            // Every pipe of a new cell gets its backslash when the cell is printed.
            bool isPipeOfNewCell = rest[at + 1] == '|' && draft.Place == Place.Cell && !draft.IsTrusted;
            builder.AddMarkup(isPipeOfNewCell ? "|" : rest.Slice(at, length));
            rest = rest[(at + length)..];
            from = 0;
        }

        builder.AddTextLine(rest, Role.Authored);
    }

    /// <summary>The whitespace at its edges stays text, so that it is tidied as any other.</summary>
    private void AddTextAsMarkdown(ReadOnlySpan<char> text)
    {
        ReadOnlySpan<char> rest = text.TrimStart();
        ReadOnlySpan<char> markdown = rest.TrimEnd();
        builder.AddText(text[..^rest.Length], Role.Text);
        if (!markdown.IsEmpty)
        {
            builder.AddMarkup(draft.IsOneLine ? Lines.Join(markdown.ToString()) : Lines.Normalize(markdown.ToString()));
        }

        builder.AddText(rest[markdown.Length..], Role.Text);
    }

    private void AddNewCode(InlineCode node)
    {
        string code = node.Code;
        bool isPlain = code is [not ' ', ..] && !code.AsSpan().ContainsAny('\n', '\r', '`');
        if (isPlain)
        {
            builder.AddMarkup("`");
            draft.Append(code, Role.Markup);
            draft.Append('`', Role.Markup);
            return;
        }

        if (code.AsSpan().ContainsAny('\n', '\r'))
        {
            context.Report(ErrorCodes.NewlineInCode, "Inline code cannot hold a line ending. Use a CodeBlock.", node);
            code = Lines.Join(code);
        }

        if (code is not "")
        {
            AddFencedCode(code);
        }
        else if (context.Style.ExactWhitespace)
        {
            context.FallBackToHtml(node, "Empty inline code");
            builder.AddMarkup("<code></code>");
        }
    }

    private void AddFencedCode(string code)
    {
        // Readers take one space off each end, unless the code is all spaces.
        bool wouldLoseSpaces = code is [' ', .., ' '] && code.AsSpan().ContainsAnyExcept(' ');
        bool wouldJoinFence = code[0] == '`' || code[^1] == '`';
        string padding = wouldLoseSpaces || wouldJoinFence ? " " : "";
        string fence = new('`', UnusedRunLength(code));
        builder.AddMarkup($"{fence}{padding}{code}{padding}{fence}");
    }
}
