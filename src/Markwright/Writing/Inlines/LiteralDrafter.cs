using Markwright.Grammar;
using Markwright.Syntax;

namespace Markwright.Writing.Inlines;

/// <summary>Drafts the inlines whose content is characters: text, code, math and raw HTML.</summary>
internal sealed class LiteralDrafter(Draft draft, DraftBuilder builder, WriteContext context)
{
    private int _codeEnd;

    public void Reset() => _codeEnd = -1;

    public void AddText(Text text)
    {
        if (text.IsPristine && (draft.IsTrusted || text.Raw.Length == text.Span.Length || Escapes.Decode(text.Raw) == text.Value))
        {
            AddAuthored(text.Raw, hasEscapes: text.Raw.Length != text.Span.Length);
        }
        else if (context.Style.EscapeText)
        {
            builder.AddText(text.Span, Role.Text);
        }
        else
        {
            ReadOnlySpan<char> rest = text.Value.AsSpan().TrimStart();
            ReadOnlySpan<char> markdown = rest.TrimEnd();
            builder.AddText(text.Value.AsSpan()[..^rest.Length], Role.Text);
            if (!markdown.IsEmpty)
            {
                builder.AddMarkup(Lines.Normalize(markdown.ToString()).Replace('\n', draft.IsOneLine ? ' ' : '\n'));
            }

            builder.AddText(rest[markdown.Length..], Role.Text);
        }
    }

    public void AddCode(InlineCode node)
    {
        if (draft.Length == _codeEnd && !builder.HasWaitingSpans && node.Code is not "")
        {
            // "`a``b`" is one code span.
            builder.AddMarkup(HtmlSpelling.Separator);
        }

        if (!TryAddSource(node))
        {
            AddNewCode(node);
        }

        _codeEnd = draft[draft.Length - 1] == '`' && draft.RoleAt(draft.Length - 1) == Role.Markup ? draft.Length : -1;
    }

    public void AddMath(InlineMath node)
    {
        if (!context.Flavor.Math || !(TryAddSource(node) || TryAddDollars(node)))
        {
            context.FallBackToHtml(node, "This math");
            builder.AddMarkup(node.IsDisplay ? "<span class=\"math math-display\">" : "<span class=\"math math-inline\">");
            builder.AddText(node.IsDisplay ? $"\\[{node.Value}\\]" : $"\\({node.Value}\\)", Role.Text);
            builder.AddMarkup("</span>");
        }
        else if (draft[draft.Length - 1] == '$')
        {
            draft.MathEnds.Add(draft.Length);
        }
    }

    public void AddHtml(HtmlInline node)
    {
        if (!TryAddSource(node))
        {
            builder.AddMarkupLines(node.Html);
        }
    }

    /// <summary>Whether the source of a part of a parsed node means here what it meant there. In a cell, <c>\|</c> does not.</summary>
    public bool CanCopy(ReadOnlySpan<char> source) => draft.IsTrusted || !(source.Contains("\\|", StringComparison.Ordinal) || (draft.IsOneLine && source.ContainsAny('\n', '\r')));

    /// <summary>Adds a part of a parsed node as its author wrote it, without the prefixes of the containers that it stood in.</summary>
    public void AddSource(Node node, int start, int end, Role role = Role.Markup)
    {
        SourceText source = node.Source!;
        ReadOnlySpan<char> text = source.Text.AsSpan(0, end);
        for (int lineEnd; (lineEnd = Characters.LineEnd(text, start)) < end;)
        {
            builder.AddMarkup(text[start..lineEnd], role);
            builder.AddMarkup("\n");
            start = Math.Min(end, source.ContentStartOfLine(Characters.SkipLineEnding(text, lineEnd)));
        }

        builder.AddMarkup(text[start..], role);
    }

    private static int UnusedRunLength(ReadOnlySpan<char> code)
    {
        HashSet<int>? used = null;
        for (int start, end; (start = code.IndexOf('`')) >= 0; code = code[end..])
        {
            end = Characters.SkipRun(code, start, '`');
            (used ??= []).Add(end - start);
        }

        int length = 1;
        while (used is not null && used.Contains(length))
        {
            length++;
        }

        return length;
    }

    private bool TryAddSource(Node node)
    {
        if (!node.IsPristine || !CanCopy(node.Raw))
        {
            return false;
        }

        AddSource(node, node.SourceStart, node.SourceEnd);
        return true;
    }

    /// <summary>The author's escapes and entities stay, since other tools may give them meaning.</summary>
    private void AddAuthored(ReadOnlySpan<char> source, bool hasEscapes)
    {
        for (int from = 0, at; hasEscapes && (at = source[from..].IndexOfAny('\\', '&')) >= 0;)
        {
            at += from;
            int length = source[at] == '&' ? Entities.Scan(source[at..], out _) : Escapes.IsEscape(source, at) ? 2 : 0;
            if (length == 0)
            {
                from = at + 1;
                continue;
            }

            builder.AddTextLine(source[..at], Role.Authored);

            // Every pipe of a new cell gets its backslash when the cell is written.
            bool isPipe = source[at + 1] == '|' && draft.Place == Place.Cell && !draft.IsTrusted;
            builder.AddMarkup(isPipe ? "|" : source.Slice(at, length));
            source = source[(at + length)..];
            from = 0;
        }

        builder.AddTextLine(source, Role.Authored);
    }

    private void AddNewCode(InlineCode node)
    {
        string code = node.Code;
        if (code is [not ' ', ..] && !code.AsSpan().ContainsAny('\n', '\r', '`'))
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

        if (code is "")
        {
            if (context.Style.ExactWhitespace)
            {
                context.FallBackToHtml(node, "Empty inline code");
                builder.AddMarkup("<code></code>");
            }

            return;
        }

        // Readers take one space off each end, unless the code is all spaces.
        bool padded = code[0] == '`' || code[^1] == '`' || (code[0] == ' ' && code[^1] == ' ' && code.AsSpan().ContainsAnyExcept(' '));
        (string fence, string space) = (new('`', UnusedRunLength(code)), padded ? " " : "");
        builder.AddMarkup($"{fence}{space}{code}{space}{fence}");
    }

    private bool TryAddDollars(InlineMath node)
    {
        string value = node.IsDisplay || context.Style.ExactWhitespace ? node.Value : node.Value.Trim(' ', '\t', '\n');
        if (value is "" && !node.IsDisplay)
        {
            return true;
        }

        foreach (string opener in node.IsDisplay ? ["$$"] : (ReadOnlySpan<string>)["$", "$`"])
        {
            string span = $"{opener}{value}{(opener is "$`" ? "`$" : opener)}";
            if (MathSyntax.Scan(span, out bool display) == span.Length && display == node.IsDisplay && MathSyntax.DelimiterLength(span) == opener.Length)
            {
                builder.AddMarkupLines(span);
                return true;
            }
        }

        return false;
    }
}
