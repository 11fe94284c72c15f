using Markwright.Grammar;
using Markwright.Syntax;

namespace Markwright.Writing.Inlines;

/// <summary>Adds parsed nodes, or parts of them, to a draft as their author wrote them.</summary>
internal sealed class SourceCopier(Draft draft, DraftBuilder builder)
{
    /// <summary>
    /// Whether a part of a source means here what it meant there. Outside its cell, <c>\|</c> in code does not.
    /// </summary>
    public bool CanCopy(ReadOnlySpan<char> source)
    {
        if (draft.IsTrusted)
        {
            return true;
        }

        // At the start of a paragraph, the code span "```⏎a```" would be a fence.
        bool mayBeFence = draft.Length == 0 && source.StartsWith("```");
        bool losesLines = (draft.IsOneLine || mayBeFence) && source.ContainsAny('\n', '\r');
        return !losesLines && !source.Contains("\\|", StringComparison.Ordinal);
    }

    /// <summary>Whether a node is unedited, and its source means here what it meant there.</summary>
    public bool CanCopy(Node node) => node.IsPristine && CanCopy(node.Raw);

    public void Add(Node node) => Add(node, node.SourceStart, node.SourceEnd);

    /// <summary>Adds a part of a node's source, without the prefixes of the containers that it stood in.</summary>
    public void Add(Node node, int start, int end, Role role = Role.Markup)
    {
        SourceText source = node.Source!;
        ReadOnlySpan<char> text = source.Text.AsSpan(0, end);
        int lineEnd = Characters.LineEnd(text, start);
        while (lineEnd < end)
        {
            builder.AddMarkup(text[start..lineEnd], role);
            builder.AddMarkup("\n");
            start = Math.Min(end, source.ContentStartOfLine(Characters.SkipLineEnding(text, lineEnd)));
            lineEnd = Characters.LineEnd(text, start);
        }

        builder.AddMarkup(text[start..], role);
    }

    /// <summary>
    /// Keeps wrapping from the kept whitespace of the parsed text or soft break that was drafted last.
    /// </summary>
    public void FreezeKeptWhitespace(Inline node, KeptRanges kept)
    {
        if (node is SoftBreak)
        {
            draft.FreezeWhitespace(draft.Length - 1, draft.Length);
            return;
        }

        // Trusted text is drafted character for character.
        int shift = draft.Length - node.SourceEnd;
        foreach ((int start, int end) in kept.Within(node.SourceStart, node.SourceEnd))
        {
            draft.FreezeWhitespace(Math.Max(start, node.SourceStart) + shift, Math.Min(end, node.SourceEnd) + shift);
        }
    }
}
