namespace Markwright.Writing.Inlines;

/// <summary>Where a run of inlines stands.</summary>
internal enum Place
{
    /// <summary>Lines that are read as a paragraph is, which a setext heading and a term are too.</summary>
    Paragraph,

    /// <summary>After the <c>#</c> of a heading: one line.</summary>
    AtxHeading,

    /// <summary>One line, in which a pipe is escaped wherever it stands.</summary>
    Cell,

    /// <summary>The title of a block: one line, after a marker.</summary>
    Title,

    /// <summary>A line of a custom block, whose own syntax may start blocks.</summary>
    CustomLine,

    /// <summary>The same, where that syntax is a heading or a row, which a line ending would end.</summary>
    CustomOneLine,
}

/// <summary>What stands directly before a paragraph's first character and could join with it.</summary>
internal enum Lead
{
    None,

    /// <summary>Nothing at all, so <c>+++</c> would open front matter.</summary>
    DocumentStart,

    /// <summary>A quote's marker, after which <c>[!NOTE]</c> is syntax.</summary>
    Quote,

    /// <summary>The marker of a quote inside another container, where GitHub reads no admonition.</summary>
    NestedQuote,

    /// <summary>A list marker, after which <c>[x]</c> is syntax and <c>--</c> may complete a rule.</summary>
    Item,

    CheckedTask,

    UncheckedTask,

    /// <summary>A link definition on the line before, which would take <c>"a"</c> as its title.</summary>
    Definition,

    /// <summary>The line before is part of the same paragraph, as an admonition's marker is on GitHub.</summary>
    Continuation,
}
