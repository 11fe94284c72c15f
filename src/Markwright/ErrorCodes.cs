namespace Markwright;

/// <summary>The values of <see cref="MarkdownException.Code"/> that this library uses. They never change.</summary>
public static class ErrorCodes
{
    /// <summary>Nesting is past <see cref="MarkdownLimits.MaxDepth"/>.</summary>
    public const string DepthLimit = "depth-limit";

    /// <summary>The input is past <see cref="MarkdownLimits.MaxInputLength"/>.</summary>
    public const string InputLimit = "input-limit";

    /// <summary>The output would be past <see cref="MarkdownLimits.MaxExpansion"/>.</summary>
    public const string ExpansionLimit = "expansion-limit";

    /// <summary>An event stream is unbalanced or wrongly nested.</summary>
    public const string InvalidEvents = "invalid-events";

    /// <summary>The text is not JSON, or not mdast.</summary>
    public const string InvalidMdast = "invalid-mdast";

    /// <summary>A node is of a type that this library does not know.</summary>
    public const string UnknownNode = "unknown-node";

    /// <summary>A node stands where it cannot: front matter below the top, a footnote directly inside another.</summary>
    public const string InvalidStructure = "invalid-structure";

    /// <summary>A heading's level is outside 1 to 6.</summary>
    public const string InvalidHeadingLevel = "invalid-heading-level";

    /// <summary>A list number is outside 0 to 999,999,999.</summary>
    public const string InvalidListNumber = "invalid-list-number";

    /// <summary>Inline code holds a line ending.</summary>
    public const string NewlineInCode = "newline-in-code";

    /// <summary>An autolink holds a line ending.</summary>
    public const string NewlineInAutolink = "newline-in-autolink";

    /// <summary>A label holds a line ending.</summary>
    public const string NewlineInLabel = "newline-in-label";

    /// <summary>A label is blank, too long or holds an unescaped bracket.</summary>
    public const string InvalidLabel = "invalid-label";

    /// <summary>A link lies inside another.</summary>
    public const string NestedLink = "nested-link";

    /// <summary>A table has no columns, or rows of different lengths.</summary>
    public const string RaggedTable = "ragged-table";

    /// <summary>An HTML element's tag is not a tag name.</summary>
    public const string InvalidTagName = "invalid-tag-name";

    /// <summary>An attribute's name is not an attribute name.</summary>
    public const string InvalidAttributeName = "invalid-attribute-name";

    /// <summary>A node can only be written as HTML, and the options forbid that.</summary>
    public const string NeedsHtml = "needs-html";

    /// <summary>Marker comments are missing, repeated or out of order.</summary>
    public const string InvalidMarkers = "invalid-markers";

    /// <summary>A hole of a template stands where its value cannot be kept inert, or holds a node that cannot stand there.</summary>
    public const string InvalidHole = "invalid-hole";

    /// <summary>A label is defined again, and only its first definition counts.</summary>
    public const string DuplicateLabel = "duplicate-label";

    /// <summary>A reference has no definition, so readers see its brackets.</summary>
    public const string UndefinedLabel = "undefined-label";

    /// <summary>A selector matches nothing in an imported page.</summary>
    public const string NoMatch = "no-match";

    /// <summary>A rule, a custom node or a node processor threw. Its exception is the inner one.</summary>
    public const string ExtensionFailed = "extension-failed";
}
