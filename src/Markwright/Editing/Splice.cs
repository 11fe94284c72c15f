using Markwright.Buffers;
using Markwright.Writing;

namespace Markwright.Editing;

/// <summary>
/// One pass through a source text that copies it to the output, except where it is told to replace a part.
/// </summary>
internal sealed class Splice(EditingWriter writer, string text, int start)
{
    private int _position = start;

    public EditingWriter Writer { get; } = writer;

    public string Text { get; } = text;

    public Doubts Doubts => Writer.Doubts;

    public WriteContext Context => Writer.Context;

    public CharBuffer Output => Writer.Lines.Output;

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

    /// <summary>
    /// Changes a stretch of the source as the writer's spelling of it changes, and keeps the rest as the author had it.
    /// </summary>
    public void Respell(int start, int end, string before, string after) =>
        Apply(TextChange.Transfer(before, after, Text.AsSpan(start..end)), start);

    /// <summary>Makes a change whose offsets count from <paramref name="origin"/>.</summary>
    public void Apply(TextChange change, int origin) => Replace(origin + change.Start, origin + change.End, change.Text);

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
