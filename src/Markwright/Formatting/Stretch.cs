namespace Markwright.Formatting;

/// <summary>A range of a page, and how much of it formatting must leave alone.</summary>
internal readonly record struct Stretch(Degree Degree, int Start, int End)
{
    public static Stretch Text(int start, int end) => new(Degree.Text, start, end);

    public static Stretch Lines(int start, int end) => new(Degree.Lines, start, end);
}

/// <summary>What is kept of a <see cref="Stretch"/>.</summary>
internal enum Degree
{
    /// <summary>Its characters, in a paragraph, heading or cell. The prefixes of its lines may still change.</summary>
    Text,

    /// <summary>Those, and the spaces or the line ending on each side.</summary>
    SpacedText,

    /// <summary>The indentation and the blank lines of the top-level blocks that it touches.</summary>
    Layout,

    /// <summary>A <see cref="Layout"/> that starts in the line above, unless that is blank.</summary>
    LayoutFromAbove,

    /// <summary>Every character, and the layout.</summary>
    Region,

    /// <summary>
    /// A <see cref="Region"/> to the end of its last line, and whether it touches the lines around it.
    /// </summary>
    Lines,

    /// <summary>The indented blocks in it, which are not code to the engine.</summary>
    Component,

    /// <summary>A <see cref="Component"/> of which only the start tag is given. It reaches to the end tag.</summary>
    ComponentTag,
}
