using System.Collections.Frozen;
using System.Collections.ObjectModel;
using Markwright.Syntax;

namespace Markwright.Writing;

/// <summary>How Markdown is written. A style gives way wherever it would change the meaning.</summary>
public sealed record WriterOptions
{
    private static readonly ReadOnlyDictionary<NodeKind, int> NoBlankLines = new(new Dictionary<NodeKind, int>());

    /// <summary><c>-</c> (the default), <c>*</c> or <c>+</c>.</summary>
    public char Bullet { get; init => field = Require.OneOf(value, "-*+"); } = '-';

    /// <summary>What follows an item's number: <c>.</c> (the default) or <c>)</c>.</summary>
    public char OrderedDelimiter { get; init => field = Require.OneOf(value, ".)"); } = '.';

    /// <summary>Whether items count up, which is the default, or all repeat the first number.</summary>
    public ListNumbering Numbering { get; init => field = Require.Defined(value); }

    /// <summary>The least indentation of an item's content, from 2 (the default) to 4. A wider marker takes more.</summary>
    public int ListIndent { get; init => field = Require.Between(value, 2, 4); } = 2;

    /// <summary>
    /// The least indentation, from 2 (the default) to 4, of the blocks after an item's first. Unlike <see cref="ListIndent"/>
    /// it leaves one space after the marker, so 4 gives <c>- a</c> with a nested list four spaces in.
    /// </summary>
    public int NestedIndent { get; init => field = Require.Between(value, 2, 4); } = 2;

    /// <summary><c>*</c> (the default) or <c>_</c>.</summary>
    public char Emphasis { get; init => field = Require.OneOf(value, "*_"); } = '*';

    /// <summary><c>*</c> (the default) or <c>_</c>, written twice.</summary>
    public char Strong { get; init => field = Require.OneOf(value, "*_"); } = '*';

    /// <summary>The backtick (the default) or <c>~</c>.</summary>
    public char Fence { get; init => field = Require.OneOf(value, "`~"); } = '`';

    /// <summary>The least length of a fence, from 3 (the default) to 80.</summary>
    public int FenceLength { get; init => field = Require.Between(value, 3, 80); } = 3;

    /// <summary>The character of a thematic break: <c>-</c> (the default), <c>*</c> or <c>_</c>.</summary>
    public char Rule { get; init => field = Require.OneOf(value, "-*_"); } = '-';

    /// <summary>ATX, which is the default, or setext for levels 1 and 2.</summary>
    public HeadingStyle HeadingStyle { get; init => field = Require.Defined(value); }

    /// <summary>A backslash, which is the default, or two spaces.</summary>
    public HardBreakStyle HardBreak { get; init => field = Require.Defined(value); }

    /// <summary>The line ending. By default it is that of the parsed source, or LF if there is none.</summary>
    public LineEnding LineEnding { get; init => field = Require.Defined(value); }

    /// <summary>
    /// How many blank lines, from 0 to 10, follow each kind of top-level block.
    /// The default is one, and none between link definitions.
    /// </summary>
    public IReadOnlyDictionary<NodeKind, int> BlankLinesAfter { get; init => field = CheckBlankLines(value); } =
        NoBlankLines;

    /// <summary>Whether the cells of a column are padded to one display width, which is the default.</summary>
    public bool PadTables { get; init; } = true;

    /// <summary>Whether text is escaped, which is the default. Turn it off only if your text already is Markdown.</summary>
    public bool EscapeText { get; init; } = true;

    /// <summary>
    /// Whether an address in text is escaped so that it stays text, which is the default. Turn it off to have it linked.
    /// </summary>
    public bool EscapeAddresses { get; init; } = true;

    /// <summary>
    /// Whether <c>@name</c>, <c>#123</c> and <c>:smile:</c> in text are written so that GitHub notifies nobody, links
    /// nothing and shows no emoji. It is off by default.
    /// </summary>
    public bool InertMentions { get; init; }

    /// <summary>Where the lines of a paragraph end. By default they are kept as they are.</summary>
    public Wrapping Wrap { get; init => field = Require.Defined(value); }

    /// <summary>The display width for <see cref="Wrapping.Column"/>, prefixes included. The default is 80.</summary>
    public int WrapColumn { get; init => field = Require.AtLeast(value, 1); } = 80;

    /// <summary>Whether wrapping may end a line inside the text of a link, which is the default.</summary>
    public bool BreakInLinks { get; init; } = true;

    /// <summary>
    /// Whether whitespace that Markdown would lose is kept with character references. By default it is tidied: it moves out of
    /// emphasis and is dropped at the edges of lines, and empty emphasis vanishes. Parsed text always keeps its whitespace.
    /// </summary>
    public bool ExactWhitespace { get; init; }

    /// <summary>Whether what Markdown cannot say is written as HTML, which is the default, or is an error.</summary>
    public bool HtmlFallback { get; init; } = true;

    /// <summary>Whether parsed nodes are written in this style too, instead of being copied from their source.</summary>
    public bool Restyle { get; init; }

    /// <summary>What stays as its author wrote it while the rest is restyled. The default is nothing.</summary>
    public KeptStyles Keep { get; init => field = CheckKept(value); }

    /// <summary>Whether a node that cannot be written is repaired and reported to <see cref="OnWarning"/>, instead of throwing.</summary>
    public bool Lenient { get; init; }

    /// <summary>Told of each repair in <see cref="Lenient"/> mode.</summary>
    public Action<MarkdownProblem>? OnWarning { get; init; }

    /// <summary>Whether a node is written in its own style, such as its bullet, and not in that of these options.</summary>
    internal bool KeepsStyleOf(Node node, KeptStyles style) => !Restyle || node.Original is null || (Keep & style) != 0;

    private static KeptStyles CheckKept(KeptStyles styles)
    {
        const KeptStyles Known = KeptStyles.Numbering | KeptStyles.Bullets | KeptStyles.Emphasis | KeptStyles.Headings
            | KeptStyles.HardBreaks | KeptStyles.TablePadding | KeptStyles.IndentedCode;
        return (styles & ~Known) == 0
            ? styles
            : throw new ArgumentOutOfRangeException(nameof(styles), styles, $"{nameof(Keep)} takes only named styles.");
    }

    private static IReadOnlyDictionary<NodeKind, int> CheckBlankLines(IReadOnlyDictionary<NodeKind, int> counts)
    {
        foreach ((NodeKind kind, int count) in Require.NotNull(counts, nameof(BlankLinesAfter)))
        {
            Require.Between(count, 0, 10, nameof(BlankLinesAfter));
            if (!Nesting.IsBlock(kind))
            {
                throw new ArgumentOutOfRangeException(nameof(counts), kind, $"{nameof(BlankLinesAfter)} takes only kinds of block.");
            }
        }

        return counts.Count == 0 ? NoBlankLines : counts.ToFrozenDictionary();
    }
}
