namespace Markwright.Streaming;

/// <summary>
/// How the HTML of a block has changed: keep its first <paramref name="Kept"/> characters, and put
/// <paramref name="Tail"/> after them. It may cut through a tag, but never through a surrogate pair.
/// </summary>
/// <param name="Key">The key of the block.</param>
/// <param name="Kept">How many UTF-16 code units of its HTML so far stay. It is 0 for a new block.</param>
/// <param name="Tail">The rest of its new HTML.</param>
public readonly record struct HtmlPatch(int Key, int Kept, string Tail)
{
    /// <summary>The block's new HTML.</summary>
    /// <param name="html">Its HTML so far, which is empty or null for a new block.</param>
    /// <exception cref="ArgumentException">The HTML is too short, as it is if an earlier patch was missed.</exception>
    public string Apply(string? html)
    {
        ReadOnlySpan<char> before = html.AsSpan();
        if (before.Length < Kept)
        {
            throw new ArgumentException(
                $"The patch keeps {Kept} characters of block {Key}, which has {before.Length}. Apply them in order.",
                nameof(html));
        }

        return string.Concat(before[..Kept], Tail.AsSpan());
    }
}
