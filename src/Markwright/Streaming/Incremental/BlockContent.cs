using Markwright.Streaming.LongBlocks;
using Markwright.Syntax;

namespace Markwright.Streaming.Incremental;

/// <summary>
/// The node and the HTML of a block at one moment. Those of a <see cref="LongBlock"/> are kept in parts, most of which
/// it shares with the moments before.
/// </summary>
/// <param name="outline">The node, less what is in the <see cref="Gaps"/>.</param>
/// <param name="tail">The HTML after <see cref="Settled"/>.</param>
internal sealed class BlockContent(Block outline, string tail)
{
    private Block? _node;
    private string? _html;

    public LongBlock? Owner { get; init; }

    public Gap[] Gaps { get; init; } = [];

    /// <summary>The start of the HTML, which all later moments of the <see cref="Owner"/> have too.</summary>
    public ReadOnlyMemory<char> Settled { get; init; }

    /// <summary>The outline of the <see cref="Owner"/> a moment earlier, with the same gaps.</summary>
    public Block? OutlineBefore { get; init; }

    public Block Node => Gaps.Length == 0 ? outline : Volatile.Read(ref _node) ?? Restore();

    public string Html => _html ??= HtmlFrom(0);

    /// <summary>What makes this HTML of that of the moment before.</summary>
    public HtmlPatch PatchFrom(BlockContent before, int key)
    {
        int known = Continues(before) ? before.Settled.Length : 0;
        string html = HtmlFrom(known);
        int shared = html.AsSpan().CommonPrefixLength(before.HtmlFrom(known));

        // "😀" and "😁" start with the same half.
        bool partsPair = shared < html.Length && char.IsLowSurrogate(html[shared]) && known + shared > 0;
        int kept = known + shared - (partsPair ? 1 : 0);
        return new(key, kept, HtmlFrom(kept));
    }

    public bool IsChangedBy(HtmlPatch patch) => patch.Tail.Length > 0 || patch.Kept < Settled.Length + tail.Length;

    public bool HasNodeOf(BlockContent before) => Continues(before) ? outline == OutlineBefore : Node == before.Node;

    private bool Continues(BlockContent before) => Owner is not null && Owner == before.Owner;

    private string HtmlFrom(int start) => start >= Settled.Length
        ? tail[(start - Settled.Length)..]
        : string.Concat(Settled.Span[start..], tail.AsSpan());

    /// <summary>Every thread gets the same instance.</summary>
    private Block Restore()
    {
        Interlocked.CompareExchange(ref _node, Gap.RestoreAll(outline, Gaps), null);
        return _node;
    }
}
