using System.Collections.Immutable;
using Markwright.Syntax;

namespace Markwright.Import.Content;

/// <summary>
/// What text inherits from the elements around it. HTML lets a link lie around blocks and lets a child undo its
/// parent's bold, and Markdown allows neither. So elements only change this, and nodes are made when text arrives.
/// </summary>
internal sealed record TextFormat
{
    public static TextFormat None { get; } = new();

    /// <summary>At most one of each kind, outermost first.</summary>
    public ImmutableArray<TextMark> Marks { get; private init; } = [];

    /// <summary>Whether the text is code. That is no mark, because a code span is always innermost.</summary>
    public bool IsCode { get; init; }

    /// <summary>Whether a line ending is a break, as under <c>white-space: pre-wrap</c>.</summary>
    public bool KeepsLines { get; init; }

    /// <summary>Whether a list around the text has said that it is tight, and the lists in it too.</summary>
    public bool IsInTightList { get; init; }

    public TextFormat With(MarkKind kind) =>
        Marks.Contains(new(kind)) ? this : this with { Marks = Marks.Add(new(kind)) };

    /// <summary>The innermost link wins.</summary>
    public TextFormat WithLink(LinkTarget target) =>
        this with { Marks = Without(MarkKind.Link).Marks.Add(new(MarkKind.Link, target)) };

    public TextFormat Without(MarkKind kind)
    {
        for (int index = 0; index < Marks.Length; index++)
        {
            if (Marks[index].Kind == kind)
            {
                return this with { Marks = Marks.RemoveAt(index) };
            }
        }

        return this;
    }
}
