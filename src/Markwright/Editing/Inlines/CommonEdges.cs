using Markwright.Grammar;

namespace Markwright.Editing.Inlines;

/// <summary>Finds how much of an author's spelling, with its escapes and entities, still spells the start or the end of a new value.</summary>
internal static class CommonEdges
{
    /// <summary>The length of the common start, as it is spelled and as a value.</summary>
    public static (int Spelled, int Value) AtStart(ReadOnlySpan<char> spelling, ReadOnlySpan<char> old, ReadOnlySpan<char> value)
    {
        (int same, (int Spelled, int Value) at) = (old.CommonPrefixLength(value), (0, 0));
        while (at.Spelled < spelling.Length && Step(spelling, at) is var next && next.Value <= same)
        {
            at = next;
        }

        return at;
    }

    /// <summary>The length of the common end, as it is spelled and as a value.</summary>
    public static (int Spelled, int Value) AtEnd(ReadOnlySpan<char> spelling, ReadOnlySpan<char> old, ReadOnlySpan<char> value)
    {
        int same = 0;
        while (same < Math.Min(old.Length, value.Length) && old[^(same + 1)] == value[^(same + 1)])
        {
            same++;
        }

        (int Spelled, int Value) at = (0, 0);
        while (at.Spelled < spelling.Length && at.Value < old.Length - same)
        {
            at = Step(spelling, at);
        }

        return (spelling.Length - at.Spelled, Math.Clamp(old.Length - at.Value, 0, same));
    }

    /// <summary>Goes past one escape, entity or code point.</summary>
    private static (int Spelled, int Value) Step(ReadOnlySpan<char> spelling, (int Spelled, int Value) at)
    {
        ReadOnlySpan<char> rest = spelling[at.Spelled..];
        (int spelled, int value) = Escapes.IsEscape(rest, 0) ? (2, 1)
            : rest[0] == '&' && Entities.Scan(rest, out _) is > 0 and int length ? (length, Escapes.Decode(rest[..length]).Length)
            : char.IsSurrogatePair(rest[0], Characters.At(rest, 1)) ? (2, 2)
            : (1, 1);
        return (at.Spelled + spelled, at.Value + value);
    }
}
