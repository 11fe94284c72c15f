using Markwright.Grammar;
using Markwright.Parsing;
using Markwright.Syntax;
using Markwright.Writing;
using Markwright.Writing.Blocks;

namespace Markwright.Editing;

/// <summary>What the containers around a parsed block put at the start of its lines.</summary>
internal sealed class Margin
{
    /// <summary>From this far in, a line starts no block and closes none.</summary>
    public const int CodeIndent = 4;

    /// <summary>The step of a quote, which has a marker and no fixed width.</summary>
    private const int Quote = 0;

    /// <summary>
    /// One for each container that marks its lines, from the outside in: <see cref="Quote"/>, or its indentation.
    /// </summary>
    private readonly int[] _steps;

    /// <summary>The innermost container.</summary>
    private readonly Node? _container;

    private Margin(int[] steps, Node? container, string prefix)
    {
        _steps = steps;
        _container = container;
        Prefix = prefix;
    }

    public static Margin None { get; } = new([], null, "");

    /// <summary>What a new line starts with.</summary>
    public string Prefix { get; }

    public bool IsTopLevel => _container is null;

    public static Margin Of(Node parsed) =>
        SourceTree.AncestorsOf(parsed).Aggregate(None, (margin, ancestor) => margin.Inside(ancestor));

    /// <summary>Whether a line without its margin is indented by <see cref="CodeIndent"/> or more.</summary>
    public static bool IsIndentedAsCode(ReadOnlySpan<char> line) =>
        Columns.Of(line[..Characters.SkipSpaces(line, 0)], 0) >= CodeIndent;

    /// <summary>The margin of the children of a parsed node that has this one.</summary>
    public Margin Inside(Node container) => container switch
    {
        BlockQuote or Admonition => new([.. _steps, Quote], container, Prefix + "> "),
        ListItem or DefinitionDescription => Indented(container, IndentOf(container) + SourceEdges.ContentIndentOf(container)),
        FootnoteDefinition => Indented(container, DefinitionWriter.FootnoteWidth),
        RuleBlock { Rule: BlockSyntax { Shape: BlockShape.IndentedContainer } rule } => Indented(container, rule.Margin),
        RuleBlock => new(_steps, container, Prefix),
        _ => this,
    };

    /// <summary>Whether the marker of a container stands before a parsed node on its line.</summary>
    public bool FollowsMarker(Node parsed) =>
        _container is not null && _container.SourceStart >= Columns.LineStart(parsed.Source!.Text, parsed.SourceStart);

    /// <summary>How many columns a parsed node stands to the right of this margin.</summary>
    public int IndentOf(Node parsed)
    {
        // An item's marker takes the spaces after it.
        if (_steps is [.., not Quote] && FollowsMarker(parsed))
        {
            return 0;
        }

        string text = parsed.Source!.Text;
        int innermostQuote = Array.LastIndexOf(_steps, Quote);
        int edge = _steps.Skip(innermostQuote + 1).Sum();
        if (innermostQuote >= 0)
        {
            edge += ColumnAfterLastQuoteMarker(text, parsed.SourceStart);
        }

        return Math.Max(0, Columns.At(text, Characters.SkipSpaces(text, parsed.SourceStart)) - edge);
    }

    /// <summary>
    /// A line without as much of this margin as it has, and without up to <paramref name="indent"/> more columns.
    /// </summary>
    public string Strip(ReadOnlySpan<char> line, int indent)
    {
        LineCursor cursor = new(line);
        foreach (int step in _steps)
        {
            if (step != Quote)
            {
                cursor.SkipColumns(step);
            }
            else if (cursor.IsAtQuoteMarker)
            {
                cursor.SkipQuoteMarker();
            }
            else
            {
                // A lazy line leaves out the rest of the margin.
                return cursor.Rest.TrimStart(' ', '\t');
            }
        }

        cursor.SkipColumns(indent);
        return cursor.Rest;
    }

    private static int ColumnAfterLastQuoteMarker(string text, int offset)
    {
        int lineStart = Columns.LineStart(text, offset);
        int marker = text.AsSpan(lineStart..offset).LastIndexOf('>');
        if (marker < 0)
        {
            return 0;
        }

        bool hasSpace = Characters.IsSpaceOrTab(text[lineStart + marker + 1]);
        return Columns.At(text, lineStart + marker) + (hasSpace ? "> ".Length : ">".Length);
    }

    private Margin Indented(Node container, int width) =>
        new([.. _steps, width], container, Prefix + LineWriter.Spaces(width));

    /// <summary>Goes along a line by columns, and so may stop inside a tab.</summary>
    private ref struct LineCursor(ReadOnlySpan<char> line)
    {
        private readonly ReadOnlySpan<char> _line = line;
        private int _position;

        /// <summary>
        /// The column of <see cref="_position"/>. It is past <see cref="_reached"/> if only a part of a tab was
        /// skipped.
        /// </summary>
        private int _column;
        private int _reached;

        public readonly string Rest => string.Concat(new string(' ', _column - _reached), _line[_position..]);

        public readonly bool IsAtQuoteMarker =>
            Characters.At(_line, NextVisible) == '>' && Columns.Of(_line[..NextVisible], 0) - _reached < CodeIndent;

        private readonly int NextVisible => Characters.SkipSpaces(_line, _position);

        public void SkipQuoteMarker()
        {
            _position = NextVisible + 1;
            _column = Columns.Of(_line[.._position], 0);
            _reached = _column;
            SkipColumns(1);
        }

        public void SkipColumns(int count)
        {
            int target = _reached + count;
            while (_column < target && Characters.IsSpaceOrTab(Characters.At(_line, _position)))
            {
                _column += Columns.Of(_line.Slice(_position, 1), _column);
                _position++;
            }

            _reached = Math.Min(_column, target);
        }
    }
}
