namespace Markwright.Writing.Inlines;

/// <summary>
/// What one character of a <see cref="Draft"/> is for. The order matters, since roles are searched by range:
/// bare text comes first, and from <see cref="Escaped"/> on a role changes how its character is written.
/// </summary>
internal enum Role : byte
{
    /// <summary>Text that readers must see as it is. A line feed is a soft break.</summary>
    Text,

    /// <summary>Text that its author left without an escape.</summary>
    Authored,

    /// <summary>Syntax, and the author's own escapes.</summary>
    Markup,

    /// <summary>A link's destination and title, in which a backslash still escapes.</summary>
    Target,

    /// <summary>Part of the delimiter of a <see cref="DelimitedSpan"/>.</summary>
    Delimiter,

    /// <summary>The bracket before a link's text.</summary>
    LinkOpen,

    /// <summary>The bracket after it.</summary>
    LinkClose,

    /// <summary>The backslash or spaces of a hard break, and its line feed.</summary>
    HardBreak,

    /// <summary>Written after a backslash.</summary>
    Escaped,

    /// <summary>Written as a character reference.</summary>
    Encoded,

    /// <summary>Written after an empty comment, where no escape works.</summary>
    AfterComment,

    /// <summary>
    /// Written before an empty comment, which parts it from the name or number that would make it a mention.
    /// </summary>
    BeforeComment,

    /// <summary>
    /// Written after four spaces, where a continuation line must not start a block and cannot be escaped.
    /// </summary>
    Indented,

    /// <summary>Written after an invisible tag, so that a paragraph that starts with HTML is no HTML block.</summary>
    Shielded,

    /// <summary>The first character of a delimiter that is written as a start tag.</summary>
    StartTag,

    /// <summary>The first character of a delimiter that is written as an end tag.</summary>
    EndTag,

    /// <summary>Not written: the rest of a tag's delimiter, or the second half of an encoded surrogate pair.</summary>
    Dropped,
}
