using System.Diagnostics;
using Markwright.Html;
using Markwright.Parsing;
using Markwright.Syntax;

namespace Markwright.Writing.Inlines;

/// <summary>
/// A node between two runs of one delimiter in a <see cref="Draft"/>, such as an emphasis or a strikethrough.
/// </summary>
internal struct DelimitedSpan
{
    /// <summary>The <see cref="Parent"/> of an outermost span.</summary>
    public const int None = -1;

    /// <summary>
    /// The length of the run in which an emphasis and a strong emphasis meet, as in <c>***a** b*</c>.
    /// </summary>
    private const int JoinedLength = 3;

    public Inline Node;

    /// <summary>The position of its opening delimiter.</summary>
    public int Open;

    /// <summary>The position of its closing delimiter.</summary>
    public int Close;

    /// <summary>The length of each delimiter.</summary>
    public int Length;

    /// <summary>The index of the span around it within the same link text.</summary>
    public int Parent;

    /// <summary>The character that the style asks for.</summary>
    public char Preferred;

    /// <summary>
    /// The character to try where the preferred one does not work. It is the same if there is no choice.
    /// </summary>
    public char Alternative;

    /// <summary>Whether it is in the description of an image.</summary>
    public bool InImage;

    /// <summary>Whether no delimiter works, so that it is written with tags.</summary>
    public bool AsTags;

    /// <summary>Whether its opener forms one run with its parent's.</summary>
    public bool OpensWithParent;

    /// <summary>Whether its closer forms one run with its parent's.</summary>
    public bool ClosesWithParent;

    /// <summary>Whether a child's opener forms one run with its own.</summary>
    public bool OpensWithChild;

    /// <summary>Whether a child's closer forms one run with its own.</summary>
    public bool ClosesWithChild;

    public readonly int ContentStart => Open + Length;

    public readonly int End => Close + Length;

    public readonly bool HasParent => Parent != None;

    /// <summary>The end of the run that its opener starts.</summary>
    public readonly int OpeningRunEnd => Open + (OpensWithChild ? JoinedLength : Length);

    /// <summary>The start of the run that its closer ends.</summary>
    public readonly int ClosingRunStart => End - (ClosesWithChild ? JoinedLength : Length);

    /// <summary>The tags that stand in for the delimiters of a node.</summary>
    public static TagPair TagsOf(Inline node) => node switch
    {
        Emphasis => new("<em>", "</em>"),
        Strong => new("<strong>", "</strong>"),
        Strikethrough => FallbackMarkup.Strikethrough,
        RuleInline { Rule: DelimiterSyntax rule } => new($"<{rule.Tag}>", $"</{rule.Tag}>"),
        _ => throw new UnreachableException($"A {node.GetType().Name} has no delimiters."),
    };
}
