namespace Markwright.Writing.Blocks;

/// <summary>What a block leaves open, so that the line after it could be read as more of it.</summary>
/// <param name="Open">The open leaf.</param>
/// <param name="Marker">
/// The bullet or delimiter of a list, <c>&gt;</c> for a quote, <c>:</c> for a definition list, or <see cref="IndentedCode"/>.
/// </param>
/// <param name="Width">The indentation that would continue an open container even after a blank line, or 0.</param>
/// <param name="Closer">A line that closes the open leaf and adds nothing to the tree, if there is one.</param>
internal readonly record struct Ending(Open Open, char Marker = '\0', int Width = 0, string? Closer = null)
{
    /// <summary>The <see cref="Marker"/> of indented code.</summary>
    public const char IndentedCode = ' ';

    /// <summary>This ending as it is seen from outside a quote. A line of <c>&gt;</c> ends a paragraph and loosens no list.</summary>
    public Ending OutsideQuote() => HoldsParagraph ? new(Open.LazyParagraph, '>', Closer: ">") : new(Open.Nothing, '>');

    /// <summary>This ending as it is seen from outside a container whose lines are indented.</summary>
    public Ending OutsideIndent(int width, char marker = '\0') => Open switch
    {
        Open.Unended or Open.NestedUnended => new(Open.NestedUnended, marker, width),
        _ when HoldsParagraph => new(Open.LazyParagraph, marker, width, Closer is null ? null : new string(' ', width) + Closer),
        _ => new(Open.Nothing, marker, width),
    };

    private bool HoldsParagraph => Open is Open.Paragraph or Open.Definition or Open.LazyParagraph;
}

/// <summary>The leaves that can be left open.</summary>
internal enum Open
{
    Nothing,

    Paragraph,

    /// <summary>A link definition. To a parser it is a paragraph so far, yet text or another definition may follow.</summary>
    Definition,

    /// <summary>A paragraph inside a container, which only a lazy line continues.</summary>
    LazyParagraph,

    Table,

    /// <summary>HTML that only a blank line ends.</summary>
    Html,

    /// <summary>HTML such as <c>&lt;!--</c>, or a copied fence, that waits for its terminator.</summary>
    Unended,

    /// <summary>The same inside an item. It ends with the item, but would take a blank line as its own.</summary>
    NestedUnended,
}

/// <summary>How the first line of a block behaves directly below another block.</summary>
internal enum Opening
{
    /// <summary>It always starts a block, as a fence does.</summary>
    Interrupting,

    /// <summary>It is plain text to a parser, as the first line of a paragraph, a definition or a setext heading is.</summary>
    Text,

    /// <summary>The header of a table. It interrupts a paragraph, but not lazily.</summary>
    Table,

    /// <summary>An empty item, or a number other than 1. It does not interrupt a paragraph in the same container.</summary>
    WeakItem,

    /// <summary>A lone tag of no known block. It interrupts no paragraph.</summary>
    WeakHtml,
}
