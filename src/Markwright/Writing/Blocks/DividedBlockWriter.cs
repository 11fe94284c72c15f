using Markwright.Buffers;
using Markwright.Grammar;
using Markwright.Parsing;
using Markwright.Syntax;

namespace Markwright.Writing.Blocks;

/// <summary>
/// A divided block: the children of each part are written on their own, and the rule puts their lines together.
/// </summary>
internal sealed class DividedBlockWriter(BlockWriter writer, BlockSyntax rule)
{
    /// <summary>The room that is left beside each part when text is wrapped, as for <c>" | "</c>.</summary>
    private const int Gutter = 3;

    private readonly WriteContext _context = writer.Context;

    /// <summary>Writes a built-in block as the node of the first rule that adopts it and can hold it.</summary>
    public static bool TryAdopt(BlockWriter writer, Flow flow, Block block)
    {
        foreach (SyntaxRule rule in writer.Context.Options.RuleTable!.All)
        {
            bool isWritten = writer.Context.RunExtension(block, () => TryWriteAdopted(rule), ifFailed: true);
            if (isWritten)
            {
                return true;
            }
        }

        return false;

        bool TryWriteAdopted(SyntaxRule rule) =>
            rule is BlockSyntax syntax && syntax.Adopt(block) is { } own
            && RuleBlockWriter.TryWrite(writer, flow, own, syntax);
    }

    /// <summary>
    /// Whether a line of a parsed paragraph starts a divided block, and is text only because the rule declined.
    /// </summary>
    public static bool WasDeclined(Paragraph parsed)
    {
        SourceText source = parsed.Source!;
        ReadOnlySpan<char> text = source.Text.AsSpan(0, parsed.SourceEnd);
        RuleTable? rules = source.Options!.RuleTable;
        int start = parsed.SourceStart;
        while (rules is not null && start < text.Length)
        {
            int end = Characters.LineEnd(text, start);
            ReadOnlySpan<char> line = text[start..end].Trim(" \t");
            if (rules.BlockStartedBy(line, inParagraph: false) is { Shape: BlockShape.Divided })
            {
                return true;
            }

            start = end < text.Length ? source.ContentStartOfLine(Characters.SkipLineEnding(text, end)) : end;
        }

        return false;
    }

    /// <summary>
    /// Whether a copy of a parsed block means the same and is laid out alike, which equality may leave out.
    /// </summary>
    public static bool IsAsParsed(RuleBlock block, RuleBlock parsed, WriteContext context)
    {
        var rule = (BlockSyntax)parsed.Rule;
        return block.Equals(parsed)
            && context.RunExtension(block, () => Outline(block).SequenceEqual(Outline(parsed)), ifFailed: true);

        IReadOnlyList<string> Outline(RuleBlock node) => rule.Compose(node, (_, _) => []) ?? [];
    }

    public bool TryWrite(Flow flow, RuleBlock block)
    {
        (IReadOnlyList<string>? lines, Open open) =
            _context.RunExtension(block, () => Spell(block, flow.Next), ifFailed: default);
        if (lines is null)
        {
            return false;
        }

        // Like the header of a table, its first line could be one more line of a divided block above it.
        bool followsDivided = flow is { Ending.Open: Open.Table, Previous: RuleBlock };
        bool interrupts = _context.Options.RuleTable!.StartsBlock(lines[0], inParagraph: true);
        Opening opening = followsDivided ? Opening.Table : Opening.Interrupting;
        writer.Separator.Begin(flow, block, interrupts ? opening : Opening.Text);
        foreach (string line in lines)
        {
            writer.Lines.WriteLine(line);
        }

        flow.Ending = new(open);
        return true;
    }

    private static string[] Split(string text) => text is "" ? [] : text.Split('\n');

    /// <summary>The author's lines or the rule's, or null if it has none, and what they leave open.</summary>
    private (IReadOnlyList<string>? Lines, Open Open) Spell(RuleBlock block, Block? next)
    {
        _context.Enter(block);
        string[]? authored = AuthoredLines(block);
        bool canCopy = authored is not null && (next is null || !IsUnended(authored));
        IReadOnlyList<string>? lines = canCopy ? authored : ComposedLines(block);
        _context.Leave();

        bool staysOpen = lines is not null && !IsClosed(lines) && MayTakeIn(next, lines[0]);
        return (lines, staysOpen ? Open.Table : Open.Nothing);
    }

    private bool Closes(string opening, string line) =>
        !Characters.IsBlank(line) && rule.Closes(opening, line.AsSpan().Trim(" \t"));

    private bool ClosesOuterFence(string line) =>
        _context.ClosesFence(line) || _context.Fences.Any(fence =>
            ClosingMarkers.Find(fence.Rule, fence.Opening, line.Trim(' ', '\t')) is not null);

    private bool IsClosed(IReadOnlyList<string> lines) =>
        lines is [string first, .., string last] && Closes(first, last);

    /// <summary>Whether not even a blank line would end the block.</summary>
    private bool IsUnended(string[] lines) => !IsClosed(lines) && rule.Continues(lines[0], "");

    /// <summary>Whether the first line of the next block could be read as one more of this one.</summary>
    private bool MayTakeIn(Block? next, string opening) => next switch
    {
        Paragraph { Inlines: [Text text, ..] } => rule.Continues(opening, text.Value),
        RuleBlock block => block.Rule == rule,
        _ => next is Table,
    };

    private string[]? AuthoredLines(RuleBlock block) =>
        _context.Trusts(block) && !_context.HasProcessors && block.Divided.Value is { } source
            ? Split(source.Join(source.Whole))
            : null;

    /// <summary>
    /// The author's lines, but for those that the edit changes. If one of these is not as the rule would have drawn it,
    /// or the layout changes, all are the rule's.
    /// </summary>
    private IReadOnlyList<string> InAuthoredLines(RuleBlock block, IReadOnlyList<string> edited)
    {
        if (block.Original is not RuleBlock parsed || AuthoredLines(parsed) is not { } authored || IsUnended(authored))
        {
            return edited;
        }

        IReadOnlyList<string> before = rule.Compose(parsed, LinesOf) ?? [];
        bool hasSameLayout = before.Count == edited.Count && authored.Length <= before.Count && before[0] == edited[0];
        bool staysInPlace =
            hasSameLayout && Enumerable.Range(0, before.Count).All(line => !IsChanged(line) || IsAsDrawn(line));
        return staysInPlace ? [.. authored.Select((text, line) => IsChanged(line) ? edited[line] : text)] : edited;

        bool IsChanged(int line) => before[line] != edited[line];

        bool IsAsDrawn(int line) => line < authored.Length && before[line] == authored[line];
    }

    /// <summary>The rule's lines, if they would be read as one block of it.</summary>
    private IReadOnlyList<string>? ComposedLines(RuleBlock block)
    {
        if (rule.Compose(block, LinesOf) is not [[_, ..] first, ..] lines)
        {
            return null;
        }

        if (_context.Options.RuleTable!.BlockStartedBy(first, inParagraph: false) != rule)
        {
            return null;
        }

        IEnumerable<string> inner = lines.Skip(1).SkipLast(IsClosed(lines) ? 1 : 0);
        bool isRead = inner.All(line => rule.Continues(first, line) && !Closes(first, line))
            && !lines.Any(line => line.AsSpan().ContainsAny('\n', '\r') || ClosesOuterFence(line));
        return isRead ? InAuthoredLines(block, lines) : null;
    }

    private string[] LinesOf(RuleBlock part, int sideBySide)
    {
        bool isTrusted =
            part.Source is not null && ReferenceEquals(part.Source, _context.TrustedSource) && !_context.HasProcessors;
        if (!isTrusted || part.Divided.Value is not { Content: [_, ..] } source)
        {
            return Split(Write(part, part.Blocks, sideBySide));
        }

        string authored = source.Join(source.Content);
        bool isUnedited = part.Blocks.SequenceEqual<Block>(source.Blocks, ReferenceEqualityComparer.Instance);
        if (isUnedited)
        {
            return Split(authored);
        }

        string edited = Write(part, part.Blocks, sideBySide);
        return Split(writer.RespellPart(edited, () => Write(part, source.Blocks, sideBySide), authored));
    }

    /// <summary>The Markdown for some blocks, without the last line ending.</summary>
    private string Write(RuleBlock part, NodeList<Block> blocks, int sideBySide)
    {
        WriterOptions style = _context.Style;
        int share = ((style.WrapColumn - writer.Lines.PrefixWidth) / Math.Max(1, sideBySide)) - Gutter;

        // The rule may pad or trim the ends of lines.
        _context.Style = style with { WrapColumn = Math.Max(1, share), HardBreak = HardBreakStyle.Backslash };
        try
        {
            CharBuffer text = new();
            BlockWriter own = new(_context, new(text, "\n"));
            own.Lines.Push("");
            own.WriteContent(part, new(NodeKind.CustomBlock), blocks);
            own.Inlines.Release();
            return text.Take().TrimEnd('\n');
        }
        finally
        {
            _context.Style = style;
        }
    }
}
