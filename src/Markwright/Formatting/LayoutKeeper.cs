using System.Buffers;
using System.Globalization;
using Markwright.Grammar;
using Markwright.Parsing;
using Markwright.Syntax;
using Markwright.Writing;
using Markwright.Writing.Blocks;
using Markwright.Writing.Inlines;

namespace Markwright.Formatting;

/// <summary>
/// Writes neighbouring top-level blocks with their author's indentation and blank lines. It copies their lines, and
/// restyles in place the paragraphs, headings, tables and list markers that are not in doubt.
/// </summary>
internal sealed class LayoutKeeper(BlockWriter writer, Page page, KeptParts kept)
{
    private static readonly SearchValues<char> Markers = SearchValues.Create("-*+_|:\\ \t");

    private readonly string _text = page.Text;

    /// <summary>How far the source has been written.</summary>
    private int _position;

    /// <summary>
    /// Whether the markers of the current top-level block may change. Some changing and some not would look odd.
    /// </summary>
    private bool _restylesMarkers;

    public void Write(Flow flow, ReadOnlySpan<Block> blocks)
    {
        _position = page.LineStart(blocks[0].SourceStart);
        if (flow.Previous is null && _position > page.Start && kept.Copied.Covers(page.Start, _position + 1))
        {
            // The blank lines above an engine's front matter are part of it.
            _position = page.Start;
        }
        else if (flow.Previous is null && blocks[0] is not FrontMatter && MayOpenFrontMatter(_position))
        {
            writer.Lines.WriteBlankLine();
        }

        writer.Separator.Begin(flow, blocks[0], Opening.Text);
        ReadOnlySpan<Node> siblings = ReadOnlySpan<Node>.CastUp(blocks);
        for (int index = 0; index < blocks.Length; index++)
        {
            _restylesMarkers = !blocks[index].Descendants<ListItem>().Any(IsMarkerCopied);
            Restyle(parent: null, siblings, index);
        }

        CopyTo(EndOf(blocks[^1], isLast: flow.Next is null));
        writer.Lines.EndLine();

        // Like HTML, these lines need a blank line after them whatever the style.
        flow.Previous = blocks[^1];
        flow.Ending = new(Open.Html);
    }

    private static bool HasListBeside(ReadOnlySpan<Node> siblings, int index) =>
        siblings[..index] is [.., ListBlock] || siblings[(index + 1)..] is [ListBlock, ..];

    /// <summary>
    /// At the very top, a copied <c>---</c> would pair with any rule below that is restyled to look like it.
    /// </summary>
    private bool MayOpenFrontMatter(int line) =>
        FrontMatterSyntax.Opens(page.RestOfLine(line)) && (writer.Context.Flavor.FrontMatter || line > page.Start);

    /// <summary>
    /// The end of a block's last line. An engine may take the blank lines that end a page into indented code.
    /// </summary>
    private int EndOf(Block block, bool isLast)
    {
        Node innermost = block;
        while (innermost.Children is [.., var child and not Inline])
        {
            innermost = child;
        }

        bool takesBlankLines = isLast && page.Caution.TakesBlankLinesIntoCode
            && innermost is CodeBlock { IsIndented: true }
            && Characters.SkipSeparators(_text, block.SourceEnd) == _text.Length;
        if (!takesBlankLines)
        {
            return page.LineEnd(block.SourceEnd);
        }

        return Characters.IsLineEnding(_text[^1]) ? page.EndOfLineAbove(_text.Length) : _text.Length;
    }

    private bool IsMarkerCopied(ListItem item) => kept.Copied.Overlaps(item.SourceStart, item.SourceStart + 1);

    private void Restyle(Node? parent, ReadOnlySpan<Node> siblings, int index)
    {
        Node node = siblings[index];
        if (kept.Copied.Covers(node.SourceStart, node.SourceEnd))
        {
            return;
        }

        switch (node)
        {
            case Paragraph or Heading or Table:
                RestyleLeaf((Block)node, parent, index == 0 ? null : siblings[index - 1]);
                break;
            case ListBlock list:
                RestyleList(list, restylesMarkers: _restylesMarkers && !HasListBeside(siblings, index));
                break;
            case BlockTitle or DefinitionTerm:
                break;
            default:
                RestyleChildren(node);
                break;
        }
    }

    private void RestyleChildren(Node container)
    {
        writer.Context.Enter(container);
        for (int index = 0; index < container.Children.Length; index++)
        {
            Restyle(container, container.Children, index);
        }

        writer.Context.Leave();
    }

    private void RestyleList(ListBlock list, bool restylesMarkers)
    {
        // A site may end the list at what is copied, and would then show the number of the next item.
        bool maySplit = page.Dialect.IsSite && list is OrderedList
            && kept.Copied.Overlaps(list.SourceStart, list.SourceEnd);
        string[] markers = restylesMarkers && !maySplit ? SpellMarkers(list) : [];
        for (int index = 0; index < list.Items.Count; index++)
        {
            ListItem item = list.Items[index];
            if (index < markers.Length)
            {
                CopyTo(item.SourceStart);
                writer.Lines.Output.Append(markers[index]);
                _position += markers[index].Length;
            }

            RestyleChildren(item);
        }
    }

    /// <summary>
    /// The marker of each item in the style, or none if one of them does not fit in the place of its author's.
    /// </summary>
    private string[] SpellMarkers(ListBlock list)
    {
        char marker = ListWriter.PreferredMarker(list, writer.Context);
        int number = (list as OrderedList)?.Start ?? 0;
        string[] markers = new string[list.Items.Count];
        for (int index = 0; index < markers.Length; index++)
        {
            ListItem item = list.Items[index];
            number = index == 0 ? number : ListWriter.NumberOf(item, number, writer.Context);
            markers[index] = list is OrderedList
                ? string.Create(CultureInfo.InvariantCulture, $"{number}{marker}")
                : marker.ToString();

            // A rule's marker, such as "a.", has no length here and so stays.
            ReadOnlySpan<char> line = page.RestOfLine(item.SourceStart);
            bool fits = BlockStarts.ListMarkerLength(line, interruptsParagraph: false) == markers[index].Length;

            // "* --" would be a rule with another bullet.
            bool mayBecomeRule = !line.ContainsAnyExcept(Markers);
            if (!fits || mayBecomeRule)
            {
                return [];
            }
        }

        return markers;
    }

    private void RestyleLeaf(Block leaf, Node? parent, Node? previous)
    {
        bool followsMarker = previous is null && parent?.SourceStart >= page.LineStart(leaf.SourceStart);
        Node? opened = followsMarker ? parent : null;
        if (!CanRestyle(leaf, previous) || !TryFindPrefix(leaf, opened, out string prefix))
        {
            return;
        }

        LineWriter lines = writer.Lines;
        CopyTo(leaf.SourceStart);
        lines.ResumeCopiedLine(prefix);
        writer.WriteDefault(FlowOf(opened), leaf);
        lines.ReopenLastLine();

        // Spaces at the end of a paragraph are a hard break to an engine that reads on into the next line.
        bool endsCopied = kept.Copied.Overlaps(leaf.SourceEnd - 1, leaf.SourceEnd);
        bool keepsSpaces = leaf is Paragraph && (page.Dialect.IsSite || endsCopied);
        _position = keepsSpaces ? Characters.SkipSpacesBack(_text, 0, leaf.SourceEnd) : page.LineEnd(leaf.SourceEnd);
    }

    private bool CanRestyle(Block leaf, Node? previous)
    {
        // Its first line could become the title of the definition.
        if (previous is LinkDefinition && page.Touch(previous.SourceEnd, leaf.SourceStart))
        {
            return false;
        }

        WriterOptions style = writer.Context.Style;
        return leaf switch
        {
            Paragraph => !LooksLikeBlock(leaf.SourceStart) && !MayOpenFrontMatter(leaf.SourceStart),
            _ when kept.Copied.Overlaps(leaf.SourceStart, leaf.SourceEnd) => false,

            // Below "+-+", rows that start with pipes would be those of a grid.
            Table when previous is Paragraph && page.Touch(previous.SourceEnd, leaf.SourceStart) =>
                !HasRuleLine(previous),
            Table when previous is RuleBlock { Rule: BlockSyntax { Shape: BlockShape.Divided } } =>
                !page.Touch(previous.SourceEnd, leaf.SourceStart),

            // A new underline would take in the lines above, and a new "#" would move "{% a %}" from the start of its
            // line.
            Heading { Style: HeadingStyle.Setext } => false,
            Heading heading =>
                style.KeepsStyleOf(heading, KeptStyles.Headings) || style.HeadingStyle == HeadingStyle.Atx,
            _ => true,
        };
    }

    /// <summary>Whether a rule would open a block at one of the lines, had other lines followed it.</summary>
    private bool HasRuleLine(Node paragraph)
    {
        for (int at = paragraph.SourceStart; at < paragraph.SourceEnd; at = page.SkipPrefix(page.NextLineStart(at)))
        {
            if (LineStarts.IsRuleLine(page.RestOfLine(at), continues: false, writer.Context))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Whether only its indentation, or the line above it, keeps a line in its paragraph.</summary>
    private bool LooksLikeBlock(int start) =>
        BlockStarts.Find(page.RestOfLine(start), ~BlockStart.None) != BlockStart.None
        || LineStarts.StartsBlock(page.RestOfLine(start), continues: true, writer.Context);

    /// <summary>A flow that says what stands before the first block of a container.</summary>
    private static Flow FlowOf(Node? container) => container switch
    {
        ListItem item => ListWriter.FlowOf(item.IsChecked, '-', tight: true),
        BlockQuote quote => QuoteWriter.FlowOf(quote, isTopLevel: false),
        _ => new(NodeKind.CustomBlock),
    };

    /// <summary>
    /// Finds what the later lines of a leaf start with. They must agree, since the writer gives them all the same.
    /// </summary>
    /// <param name="leaf">The leaf.</param>
    /// <param name="opened">The container whose marker stands before it, if any.</param>
    /// <param name="prefix">The prefix.</param>
    private bool TryFindPrefix(Block leaf, Node? opened, out string prefix)
    {
        prefix = PrefixBelow(leaf, opened);
        int second = page.NextLineStart(leaf.SourceStart);
        for (int line = second; line < leaf.SourceEnd; line = page.NextLineStart(line))
        {
            int content = leaf is Table
                ? page.SkipPrefix(line)
                : Characters.SkipSpaces(_text, leaf.Source!.ContentStartOfLine(line));
            ReadOnlySpan<char> own = _text.AsSpan(line..content);
            if (line == second && leaf is Paragraph && own.StartsWith(prefix))
            {
                prefix = own.ToString();
            }

            int above = page.EndOfLineAbove(line);
            bool followsCopiedSpace = Characters.IsSpaceOrTab(_text[above - 1])
                && kept.Copied.Overlaps(above - 1, above);
            if (!own.SequenceEqual(prefix) || followsCopiedSpace || (leaf is Paragraph && LooksLikeBlock(content)))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>
    /// The prefix that puts a line below the first one of a leaf: its own, with spaces for the markers.
    /// </summary>
    private string PrefixBelow(Block leaf, Node? opened)
    {
        int lineStart = page.LineStart(leaf.SourceStart);
        int end = opened switch
        {
            FootnoteDefinition => opened.SourceStart + DefinitionWriter.FootnoteWidth,
            ListItem { IsChecked: not null } => _text.IndexOf('[', opened.SourceStart),
            _ => leaf.SourceStart,
        };
        return string.Concat(_text[lineStart..end].Select(c => c is '>' or '\t' ? c : ' '));
    }

    private void CopyTo(int end)
    {
        LineWriter lines = writer.Lines;
        while (_position < end)
        {
            int lineEnd = Characters.LineEnd(_text.AsSpan(0, end), _position);
            lines.Output.Append(_text.AsSpan(_position..lineEnd));
            _position = lineEnd;
            if (lineEnd < end)
            {
                lines.EndLine();
                _position = Characters.SkipLineEnding(_text, lineEnd);
            }
        }
    }
}
