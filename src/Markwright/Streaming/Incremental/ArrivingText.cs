using System.Buffers;

namespace Markwright.Streaming.Incremental;

/// <summary>All of the text so far, with the options to read it by.</summary>
internal sealed class ArrivingText(MarkdownOptions options)
{
    private readonly ArrayBufferWriter<char> _characters = new();
    private readonly MarkdownOptions _partial = options with { Partial = true };

    /// <summary>The options for text that has ended.</summary>
    public MarkdownOptions Options { get; } = options with { Partial = false };

    /// <summary>The options for text that reaches to the end of <see cref="Span"/>.</summary>
    public MarkdownOptions OptionsForEnd => IsComplete ? Options : _partial;

    public bool IsComplete { get; private set; }

    public ReadOnlySpan<char> Span => _characters.WrittenSpan;

    public int Length => _characters.WrittenCount;

    /// <summary>Where the line starts that has no line ending yet. It may be empty.</summary>
    public int LastLineStart { get; private set; }

    /// <summary>Where the first line starts that the latest piece added to.</summary>
    public int ChangedLineStart { get; private set; }

    public void Append(ReadOnlySpan<char> piece, bool isLast)
    {
        int lengthBefore = Length;
        if (piece.Length > Options.Limits.MaxInputLength - lengthBefore)
        {
            throw Options.Limits.TooLong();
        }

        _characters.Write(piece);
        IsComplete = isLast;
        ChangedLineStart = LastLineStart;
        int lineEnding = piece.LastIndexOfAny('\n', '\r');
        if (lineEnding >= 0)
        {
            LastLineStart = lengthBefore + lineEnding + 1;
        }
    }

    public int StartOfLine(int offset) => Span[..offset].LastIndexOfAny('\n', '\r') + 1;

    /// <summary>The line that starts at an offset, which is not before <paramref name="earlier"/>.</summary>
    public LineStart LineAt(int offset, LineStart earlier)
    {
        ReadOnlySpan<char> between = Span[earlier.Offset..offset];
        return new(offset, earlier.LinesBefore + between.Count('\n') + between.Count('\r') - between.Count("\r\n"));
    }
}

/// <summary>The start of a line of the whole text.</summary>
internal readonly record struct LineStart(int Offset, int LinesBefore);
