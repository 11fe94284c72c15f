using Markwright.Syntax.Building;

namespace Markwright.Syntax;

/// <summary>A <see cref="BulletList"/> or an <see cref="OrderedList"/>.</summary>
public abstract record ListBlock : Block
{
    private protected ListBlock(NodeList<ListItem> items) => Items = items;

    /// <summary>
    /// Whether items follow each other without blank lines, which is the default. Markdown leaves no choice in two
    /// cases, and this property says so: a list is loose if only a blank line can part two blocks of an item, as with
    /// two paragraphs, and tight if it holds one block at most.
    /// </summary>
    public bool IsTight { get => Tightness.Of(Items.NodeSpan, field, HoldsOneBlockAtMost); init; } = true;

    /// <summary>The items.</summary>
    public NodeList<ListItem> Items { get; init; }

    internal override ReadOnlySpan<Node> Children => Items.NodeSpan;

    private bool HoldsOneBlockAtMost => Items is [] or [{ Blocks.Count: <= 1 }];

    /// <inheritdoc/>
    public virtual bool Equals(ListBlock? other) => base.Equals(other) && Items == other.Items && IsTight == other.IsTight;

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(base.GetHashCode(), Items);

    internal override Node WithChildren(ReadOnlySpan<Node> children) =>
        this with { Items = NodeList<ListItem>.Cast(children) };
}

/// <summary>A list without numbers.</summary>
public sealed record BulletList : ListBlock
{
    private readonly Spelling<char?> _bullet;

    /// <summary>Creates a list of these items.</summary>
    public BulletList(params NodeList<ListItem> items)
        : base(items)
    {
    }

    /// <summary>Creates one of those items that are not null.</summary>
    public BulletList(in ListItem? item, params ListItem?[] more)
        : this(Parts.WithoutNulls(item, more))
    {
    }

    /// <summary>
    /// Creates a list with an item for each value, or for each element of a sequence. A list goes under the item before it.
    /// </summary>
    public BulletList(object? content = null, params object?[] more)
        : this(Parts.ToItems(content, more))
    {
    }

    /// <summary>
    /// <c>-</c>, <c>*</c> or <c>+</c>, or null to follow the options. Spelling: it takes no part in equality.
    /// </summary>
    public char? Bullet
    {
        get => _bullet.Value;
        init => _bullet = new(value is { } bullet ? Require.OneOf(bullet, "-*+") : null);
    }

    internal override NodeKind NodeKind => NodeKind.BulletList;
}

/// <summary>A numbered list.</summary>
public sealed record OrderedList : ListBlock
{
    private readonly Spelling<char?> _delimiter;

    /// <summary>Creates a list of these items.</summary>
    public OrderedList(params NodeList<ListItem> items)
        : base(items)
    {
    }

    /// <summary>Creates one of those items that are not null.</summary>
    public OrderedList(in ListItem? item, params ListItem?[] more)
        : this(Parts.WithoutNulls(item, more))
    {
    }

    /// <inheritdoc cref="BulletList(object, object[])"/>
    public OrderedList(object? content = null, params object?[] more)
        : this(Parts.ToItems(content, more))
    {
    }

    /// <summary>The number of the first item. The default is 1.</summary>
    public int Start { get; init; } = 1;

    /// <summary>
    /// What the items are counted with. Without <see cref="MarkdownFlavor.LetteredLists"/>, a list that is not counted
    /// with digits is written as HTML.
    /// </summary>
    public ListNumerals Numerals { get; init => field = Require.Defined(value); }

    /// <summary><c>.</c> or <c>)</c>, or null to follow the options. Spelling: it takes no part in equality.</summary>
    public char? Delimiter
    {
        get => _delimiter.Value;
        init => _delimiter = new(value is { } delimiter ? Require.OneOf(delimiter, ".)") : null);
    }

    internal override NodeKind NodeKind => NodeKind.OrderedList;
}
