using Markwright.Grammar;
using Markwright.Syntax;
using Markwright.Writing;
using Markwright.Writing.Blocks;

namespace Markwright.Editing;

/// <summary>What the containers around a parsed block put at the start of its lines.</summary>
internal sealed class Margin
{
    private const int Quote = 0;

    /// <summary>From the outside in: <see cref="Quote"/>, or the columns by which a container is indented.</summary>
    private readonly int[] _containers;

    /// <summary>Where the innermost container starts.</summary>
    private readonly int _start;

    private Margin(int[] containers, int start, string prefix) => (_containers, _start, Prefix) = (containers, start, prefix);

    public static Margin None { get; } = new([], -1, "");

    /// <summary>What a new line starts with.</summary>
    public string Prefix { get; }

    public bool IsTopLevel => _containers.Length == 0;

    public static Margin Of(Node parsed)
    {
        Margin margin = None;
        for (Node node = parsed.Source!.Root!; !ReferenceEquals(node, parsed); node = node.Children[LastStartingBy(node.Children, parsed.SourceStart)])
        {
            margin = margin.Inside(node);
        }

        return margin;
    }

    /// <summary>The index of the last of these parsed siblings that starts at or before an offset, or -1.</summary>
    public static int LastStartingBy(ReadOnlySpan<Node> siblings, int offset)
    {
        (int low, int high) = (0, siblings.Length);
        while (low < high)
        {
            int middle = (low + high) >>> 1;
            (low, high) = siblings[middle].SourceStart <= offset ? (middle + 1, high) : (low, middle);
        }

        return low - 1;
    }

    /// <summary>The margin of the children of a parsed node that has this one.</summary>
    public Margin Inside(Node container) => container switch
    {
        BlockQuote or Admonition => new([.. _containers, Quote], container.SourceStart, Prefix + "> "),
        ListItem or DefinitionDescription => Indented(container, IndentOf(container) + SourceEdges.ContentIndentOf(container)),
        FootnoteDefinition => Indented(container, Definitions.FootnoteWidth),
        _ => this,
    };

    /// <summary>Whether the marker of a container stands before a parsed node on its line.</summary>
    public bool FollowsMarker(Node parsed) => _start >= Columns.LineStart(parsed.Source!.Text, parsed.SourceStart);

    /// <summary>How many columns a parsed node stands to the right of this margin.</summary>
    public int IndentOf(Node parsed)
    {
        if (_containers is [.., not Quote] && FollowsMarker(parsed))
        {
            return 0;
        }

        string text = parsed.Source!.Text;
        int lineStart = Columns.LineStart(text, parsed.SourceStart);
        int innermostQuote = Array.LastIndexOf(_containers, Quote);
        int edge = _containers.Skip(innermostQuote + 1).Sum();
        if (innermostQuote >= 0 && text.AsSpan(lineStart..parsed.SourceStart).LastIndexOf('>') is >= 0 and int marker)
        {
            edge += Columns.At(text, lineStart + marker) + (Characters.IsSpaceOrTab(text[lineStart + marker + 1]) ? 2 : 1);
        }

        return Math.Max(0, Columns.At(text, Characters.SkipSpaces(text, parsed.SourceStart)) - edge);
    }

    /// <summary>A line without as much of this margin as it has, and without up to <paramref name="indent"/> more columns.</summary>
    public string Strip(ReadOnlySpan<char> line, int indent)
    {
        // The margin may end inside a tab, so the column that it has reached is kept apart from that of the position.
        (int position, int column, int reached) = (0, 0, 0);
        foreach (int width in _containers)
        {
            if (width == Quote)
            {
                int marker = Characters.SkipSpaces(line, position);
                if (Characters.At(line, marker) != '>' || Columns.Of(line[..marker], 0) - reached >= 4)
                {
                    return line[marker..].ToString();
                }

                (position, column) = (marker + 1, Columns.Of(line[..(marker + 1)], 0));
                reached = column;
            }

            Skip(line, width == Quote ? 1 : width);
        }

        Skip(line, indent);
        return string.Concat(new string(' ', column - reached), line[position..]);

        void Skip(ReadOnlySpan<char> text, int columns)
        {
            for (; column < reached + columns && Characters.IsSpaceOrTab(Characters.At(text, position)); position++)
            {
                column += Columns.Of(text.Slice(position, 1), column);
            }

            reached = Math.Min(column, reached + columns);
        }
    }

    private Margin Indented(Node container, int width) => new([.. _containers, width], container.SourceStart, Prefix + LineWriter.Spaces(width));
}
