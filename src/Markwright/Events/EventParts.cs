using Markwright.Syntax;

namespace Markwright.Events;

/// <summary>A run of characters in the source.</summary>
internal readonly record struct Slice(int Start, int Length)
{
    public int End => Start + Length;
}

/// <summary>The small facts that an event carries.</summary>
[Flags]
internal enum EventFlags : ushort
{
    None = 0,

    /// <summary>A list or definition list.</summary>
    Tight = 1,

    /// <summary>A list item that has a box.</summary>
    Task = 2,
    Checked = 4,

    /// <summary>A heading.</summary>
    Setext = 8,

    /// <summary>A code block.</summary>
    Indented = 16,

    /// <summary>Inline math.</summary>
    Display = 32,

    /// <summary>An autolink without angle brackets.</summary>
    Bare = 64,

    /// <summary>Front matter.</summary>
    Toml = 128,

    /// <summary>A reference. With neither form it is a full one.</summary>
    Collapsed = 256,
    Shortcut = 512,

    /// <summary>A reference whose target came from the parser callback.</summary>
    Supplied = 1024,

    /// <summary>A reference or footnote reference from a tree that has no definition for it.</summary>
    Undefined = 2048,
}

/// <summary>The strings of a link-like event, where they cannot be read straight from the source.</summary>
/// <param name="Url">The decoded destination.</param>
/// <param name="Title">The decoded title.</param>
/// <param name="Label">The label as written, without container prefixes, or null to read it from the source.</param>
/// <param name="Node">The reference, if the event comes from a tree.</param>
internal sealed record LinkParts(string Url, string? Title, string? Label = null, Reference? Node = null);
