using Markwright.Grammar;

namespace Markwright.Editing.Inlines;

/// <summary>The length of some text as the author spelled it, and as a value: <c>&amp;amp;</c> has 5 and 1.</summary>
internal readonly record struct SpelledLength(int Spelled, int Value);

/// <summary>
/// Finds how much of an author's spelling, with its escapes and entities, still spells the start or the end of a new
/// value.
/// </summary>
internal static class CommonEdges
{
    public static SpelledLength AtStart(ReadOnlySpan<char> spelling, ReadOnlySpan<char> old, ReadOnlySpan<char> value)
    {
        int same = old.CommonPrefixLength(value);
        SpelledLength kept = default;
        while (kept.Spelled < spelling.Length)
        {
            SpelledLength longer = Step(spelling, kept);
            if (longer.Value > same)
            {
                break;
            }

            kept = longer;
        }

        return kept;
    }

    public static SpelledLength AtEnd(ReadOnlySpan<char> spelling, ReadOnlySpan<char> old, ReadOnlySpan<char> value)
    {
        // Escapes can only be told from the front.
        int same = TextChange.CommonSuffixLength(old, value);
        SpelledLength changed = Advance(spelling, default, old.Length - same);
        return new(spelling.Length - changed.Spelled, Math.Clamp(old.Length - changed.Value, 0, same));
    }

    /// <summary>
    /// The part of the spelling between the two common edges, and the part of the new value that belongs there.
    /// </summary>
    public static TextChange ChangeBetween(ReadOnlySpan<char> spelling, string old, string value)
    {
        SpelledLength head = AtStart(spelling, old, value);
        SpelledLength tail = AtEnd(spelling[head.Spelled..], old.AsSpan(head.Value), value.AsSpan(head.Value));
        return new(head.Spelled, spelling.Length - tail.Spelled, value[head.Value..^tail.Value]);
    }

    /// <summary>Goes on until at least this much of the value is spelled.</summary>
    public static SpelledLength Advance(ReadOnlySpan<char> spelling, SpelledLength done, int valueLength)
    {
        while (done.Spelled < spelling.Length && done.Value < valueLength)
        {
            done = Step(spelling, done);
        }

        return done;
    }

    /// <summary>Goes past one escape, entity or code point.</summary>
    private static SpelledLength Step(ReadOnlySpan<char> spelling, SpelledLength done)
    {
        SpelledLength next = LengthOfFirst(spelling[done.Spelled..]);
        return new(done.Spelled + next.Spelled, done.Value + next.Value);
    }

    private static SpelledLength LengthOfFirst(ReadOnlySpan<char> spelling)
    {
        if (Escapes.IsEscape(spelling, 0))
        {
            return new(2, 1);
        }

        int entity = spelling[0] == '&' ? Entities.Scan(spelling, out _) : 0;
        if (entity > 0)
        {
            return new(entity, Escapes.Decode(spelling[..entity]).Length);
        }

        return char.IsSurrogatePair(spelling[0], Characters.At(spelling, 1)) ? new(2, 2) : new(1, 1);
    }
}
