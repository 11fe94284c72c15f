using Markwright.Grammar;
using Markwright.Syntax;

namespace Markwright.Parsing;

/// <summary>A line on which a <see cref="BlockSyntax"/> may start a block.</summary>
public ref partial struct BlockCursor
{
    private readonly ReadOnlySpan<char> _whole;
    private readonly RuleMemory _memory;

    /// <param name="whole">All the text of the document.</param>
    /// <param name="offset">Where the trigger is.</param>
    /// <param name="end">The end of the line, without trailing spaces.</param>
    /// <param name="inParagraph">See <see cref="InParagraph"/>.</param>
    /// <param name="memory">What rules have remembered about <paramref name="whole"/>.</param>
    internal BlockCursor(ReadOnlySpan<char> whole, int offset, int end, bool inParagraph, RuleMemory memory)
    {
        _whole = whole;
        _memory = memory;
        Offset = offset;
        Line = whole[offset..end];
        InParagraph = inParagraph;
        Interrupts = inParagraph;
    }

    /// <summary>The line from the trigger on, without trailing spaces.</summary>
    public ReadOnlySpan<char> Line { get; }

    /// <summary>Where the trigger stands in the text that <see cref="Recall"/> sees.</summary>
    public int Offset { get; }

    /// <summary>Whether the line would otherwise continue a paragraph.</summary>
    public bool InParagraph { get; }

    /// <summary>The list that an item on this line could join, as its first item started it, or null.</summary>
    public OrderedList? List { get; internal init; }

    /// <summary>Whether it would continue a paragraph, and not lazily.</summary>
    internal bool Interrupts { get; init; }

    /// <summary>How much of the line is the marker of a container whose content starts after it, or 0.</summary>
    internal int MarkerLength { get; private set; }

    /// <summary>The block that was started, or null.</summary>
    internal Block? Node { get; private set; }

    /// <summary>The part of <see cref="Line"/> that holds the title, counted from its start.</summary>
    internal Range? Title { get; private set; }

    /// <summary>Whether the block ends with this line.</summary>
    internal bool IsComplete { get; private set; }

    /// <summary>
    /// Gives <paramref name="study"/> the whole document once, and returns its result from then on.
    /// A rule that must look far ahead can so build an index and stay linear.
    /// </summary>
    public readonly T Recall<T>(TextStudy<T> study)
        where T : class => _memory.TryRecall(study, out T known) ? known : _memory.Keep(study, study(_whole));

    /// <summary>Takes the line as the first of a block.</summary>
    /// <param name="node">The block, without title and children. Of the built-in ones it can be only math, as a verbatim leaf.</param>
    /// <param name="title">The part of the line to parse as the title of a container. It must not include the trigger.</param>
    /// <exception cref="ArgumentException">The title is outside the line.</exception>
    public void Open(Block node, Range? title = null)
    {
        ArgumentNullException.ThrowIfNull(node);
        if (node is not (RuleBlock or MathBlock))
        {
            throw new ArgumentException("A rule can open only a RuleBlock or a MathBlock.", nameof(node));
        }

        Title = title is { } range ? RuleTable.AfterTrigger(range, Line.Length, nameof(title)) : null;
        IsComplete = false;
        MarkerLength = 0;
        Node = node;
    }

    /// <summary>
    /// Takes the start of the line as the marker of a container or an item. The rest of the line is its content.
    /// </summary>
    /// <param name="node">
    /// The container, without children. For an item it is a list that starts with that item, and the item joins
    /// <see cref="List"/> instead if both have the same numerals and delimiter. As with digits, an item interrupts a
    /// paragraph only if it counts as 1 and is not empty.
    /// </param>
    /// <param name="length">How many characters the marker has, without the spaces after it.</param>
    /// <exception cref="ArgumentException">The marker is outside the line, or the node is of another kind.</exception>
    public void Enter(Block node, int length)
    {
        ArgumentNullException.ThrowIfNull(node);
        if (node is not (RuleBlock or OrderedList))
        {
            throw new ArgumentException("A rule can enter only a RuleBlock or an OrderedList.", nameof(node));
        }

        Require.Between(length, 1, Line.Length, nameof(length));
        bool isWeakItem = node is OrderedList list && (list.Start != 1 || Characters.IsBlank(Line[length..]));
        if (isWeakItem && Interrupts)
        {
            return;
        }

        Title = null;
        IsComplete = false;
        MarkerLength = length;
        Node = node;
    }

    /// <summary>Takes the line as all of a block.</summary>
    public void Take(Block node)
    {
        Open(node);
        IsComplete = true;
    }
}
