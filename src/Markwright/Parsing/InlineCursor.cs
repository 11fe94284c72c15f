using Markwright.Grammar;
using Markwright.Syntax;

namespace Markwright.Parsing;

/// <summary>A place in a paragraph, heading or cell at which an <see cref="InlineSyntax"/> may take a node.</summary>
public ref partial struct InlineCursor
{
    private readonly ReadOnlySpan<char> _whole;
    private readonly RuleMemory _memory;

    /// <param name="whole">All the text of the paragraph, heading or cell.</param>
    /// <param name="offset">Where the trigger is.</param>
    /// <param name="end">The end of the text that a node may take.</param>
    /// <param name="previous">See <see cref="Previous"/>.</param>
    /// <param name="memory">What rules have remembered about <paramref name="whole"/>.</param>
    internal InlineCursor(ReadOnlySpan<char> whole, int offset, int end, NodeKind previous, RuleMemory memory)
    {
        _whole = whole;
        _memory = memory;
        Offset = offset;
        Text = whole[offset..end];
        Previous = previous;
    }

    /// <summary>The text that a node may take, from the trigger on.</summary>
    public ReadOnlySpan<char> Text { get; private set; }

    /// <summary>Where the trigger stands in the text that <see cref="Recall"/> sees.</summary>
    public int Offset { get; private set; }

    /// <summary>The character before the trigger, or a line feed if there is none.</summary>
    public readonly char Before => Characters.At(_whole, Offset - 1);

    /// <summary>
    /// The kind of the link, image, reference or code span that ends directly before the trigger, or else
    /// <see cref="NodeKind.Unknown"/>.
    /// </summary>
    public NodeKind Previous { get; }

    /// <summary>Whether more may yet come after <see cref="Text"/>, as it can with <see cref="MarkdownOptions.Partial"/>.</summary>
    public bool IsUnfinished { get; internal init; }

    /// <summary>Finds the document's definitions. A document that grows notes who has asked.</summary>
    internal Func<RuleDefinitions?>? Definitions { get; init; }

    internal bool CanSkip { get; init; }

    internal long Expansion { get; private set; }

    internal bool IsHeldBack { get; private set; }

    /// <summary>The node that was taken, or null.</summary>
    internal Inline? Node { get; private set; }

    internal int Length { get; private set; }

    /// <summary>The part of <see cref="Text"/> that holds the children, counted from its start.</summary>
    internal Range? Content { get; private set; }

    internal bool WrapsPrevious { get; private set; }

    /// <summary>
    /// Gives <paramref name="study"/> the whole paragraph, heading or cell once, and returns its result from then on.
    /// A rule that must look far ahead can so build an index and stay linear.
    /// </summary>
    public readonly T Recall<T>(TextStudy<T> study)
        where T : class => _memory.TryRecall(study, out T known) ? known : _memory.Keep(study, study(_whole));

    /// <summary>
    /// Gives <paramref name="study"/> all the definitions that rules have read in the document once, in their order,
    /// and returns its result from then on. In a document that grows, a definition may be listed again further on.
    /// </summary>
    public readonly T Consult<T>(Func<IReadOnlyList<RuleDefinition>, T> study)
        where T : class => (Definitions?.Invoke() ?? new([])).Consult(study);

    /// <summary>
    /// Counts characters that the node has from a definition against the limit on expansion. Without that, one long
    /// definition that is used often makes the output quadratic.
    /// </summary>
    public void Expand(int length) => Expansion += Require.AtLeast(length, 0, nameof(length));

    /// <summary>Moves on to where the node starts. Only a rule without a trigger may.</summary>
    /// <exception cref="InvalidOperationException">The rule has a trigger.</exception>
    public void Skip(int count)
    {
        if (!CanSkip)
        {
            throw new InvalidOperationException("The node of a rule with a trigger starts at that trigger.");
        }

        Offset += Require.Between(count, 0, Text.Length, nameof(count));
        Text = Text[count..];
        Node = null;
    }

    /// <summary>Takes a node.</summary>
    /// <param name="node">The node, without children. Of the built-in ones it can be only math.</param>
    /// <param name="length">How many characters it takes, the trigger included.</param>
    /// <param name="content">The part of those characters to parse as its children, if any. It must not include the trigger.</param>
    /// <exception cref="ArgumentException">The length or the content is outside the text.</exception>
    public void Take(Inline node, int length, Range? content = null)
    {
        ArgumentNullException.ThrowIfNull(node);
        bool isAllowed = node is CustomInline || (node is InlineMath && content is null);
        if (!isAllowed)
        {
            throw new ArgumentException("A rule can take only a custom inline, or math without content to parse.", nameof(node));
        }

        Length = Require.Between(length, 1, Text.Length, nameof(length));
        Content = content is { } range ? RuleTable.AfterTrigger(range, length, nameof(content)) : null;
        WrapsPrevious = false;
        Node = node;
    }

    /// <summary>Hides all of the text until more has come, if it <see cref="IsUnfinished"/>. Otherwise it does nothing.</summary>
    public void HoldBack() => IsHeldBack = IsUnfinished;

    /// <summary>Takes a node whose only child is the <see cref="Previous"/> one.</summary>
    /// <param name="node">The node, without children.</param>
    /// <param name="length">How many characters it takes after that child, the trigger included.</param>
    /// <exception cref="InvalidOperationException">There is no previous node.</exception>
    public void Wrap(CustomInline node, int length)
    {
        if (Previous == NodeKind.Unknown)
        {
            throw new InvalidOperationException("No link, image or code span ends here, so there is nothing to wrap.");
        }

        Take(node, length);
        WrapsPrevious = true;
    }
}
