using Markwright.Buffers;
using Markwright.Editing.Blocks;
using Markwright.Syntax;
using Markwright.Writing;
using Markwright.Writing.Blocks;

namespace Markwright.Editing;

/// <summary>One pass through a source text that copies it to the output, except where it is told to replace a part.</summary>
internal sealed class Splice(BlockWriter writer, BlockCopier copier, Doubts doubts, string text, int start)
{
    private int _position = start;

    public BlockWriter Writer { get; } = writer;

    public BlockCopier Copier { get; } = copier;

    public Doubts Doubts { get; } = doubts;

    public string Text { get; } = text;

    public WriteContext Context => Writer.Context;

    public CharBuffer Output => Writer.Lines.Output;

    /// <summary>Whether the source of <paramref name="original"/> can stand for the node without a look at its parts.</summary>
    public bool IsUntouched(Node node, Node original) => ReferenceEquals(node, original) && !Doubts.Touches(node);

    /// <summary>Copies up to an offset, unless the pass is already beyond it.</summary>
    public void CopyTo(int offset)
    {
        if (offset > _position)
        {
            Output.Append(Text.AsSpan(_position..offset));
            _position = offset;
        }
    }

    /// <summary>Goes on from an offset, which may lie behind.</summary>
    public void MoveTo(int offset) => _position = offset;

    public void Replace(int start, int end, ReadOnlySpan<char> replacement)
    {
        CopyTo(start);
        Output.Append(replacement);
        MoveTo(end);
    }

    /// <summary>Where an offset will be in the output, if nothing more is replaced before it.</summary>
    public int OutputOffsetOf(int offset) => Output.Length + Math.Max(0, offset - _position);

    /// <summary>Takes back what was written from an offset of the output on.</summary>
    public string Cut(int from)
    {
        string cut = Output.Span[from..].ToString();
        Output.Length = from;
        return cut;
    }
}
