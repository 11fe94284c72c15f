using Markwright.Buffers;

namespace Markwright.Writing;

/// <summary>
/// Text to CommonMark that an engine reads as syntax, so that it is escaped where the writer spells it.
/// </summary>
/// <param name="Anchor">Where it is syntax.</param>
/// <param name="Openers">What it can start with. With none, the start of a line is only tested.</param>
internal sealed record ActiveText(Anchor Anchor, params string[] Openers)
{
    /// <summary>What else must hold of the line, for text that starts one.</summary>
    public SpanTest? Test { get; init; }

    /// <summary>Whether a line starts with it.</summary>
    public bool Starts(ReadOnlySpan<char> line)
    {
        bool hasOpener = Openers is [];
        foreach (string opener in Openers)
        {
            hasOpener |= line.StartsWith(opener);
        }

        return hasOpener && (Test is null || Test(line));
    }
}
