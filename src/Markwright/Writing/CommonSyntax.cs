using static Markwright.Writing.ForeignShapes;

namespace Markwright.Writing;

/// <summary>The table of other tools' syntax that every flavor copies, since it is hardly ever meant as text.</summary>
internal static class CommonSyntax
{
    public static readonly ForeignRule[] Components =
    [
        new(Anchor.LineStart, ["<"], Extent.Paragraph,
            "A component's tag ends the text above it, and its properties are code.") { Test = IsComponent },
        new(Anchor.Anywhere, ["<"], Extent.Component,
            "The indented content of a component is not code.") { Test = HoldsIndentedMarkdown },
    ];

    public static readonly ForeignRule[] Rows =
    [
        // Containers
        new(Anchor.LineStart, ["!!!", "???", "=== \"", "===! ", "===+ "], Extent.IndentedBody,
            "The body of a note or a tab is indented, and would become code.") { Test = HasWord },
        new(Anchor.LineStart, ["::", "///"], Extent.FencedBody,
            "The fence would join the text beside it, and the body may be options.") { Test = IsFence },
        .. Components,

        // Comments
        new(Anchor.Anywhere, ["<!--"], Extent.Comment,
            "A comment may apply to the line or block after it.") { Closer = "-->" },
        new(Anchor.Anywhere, ["{/*"], Extent.Comment, "JSX has comments of its own.") { Closer = "*/}" },
        new(Anchor.Anywhere, ["{::comment", "{::nomarkdown"], Extent.Display, "The body is not read.")
        {
            Closer = "{:/",
        },

        // Templates
        new(Anchor.Anywhere, ["{{<"], Extent.PairedTag, "A shortcode gets its body as it is.") { Closer = ">}}" },
        new(Anchor.Anywhere, ["{{%"], Extent.PairedTag, "A shortcode may stand for blocks.") { Closer = "%}}" },
        new(Anchor.Anywhere, ["{%"], Extent.PairedTag, "So may a tag of Liquid or Jinja.") { Closer = "%}" },
        new(Anchor.Anywhere, ["{{"], Extent.Tag, "An expression is code, and may leave its line blank.")
        {
            Closer = "}}",
        },
        new(Anchor.Anywhere, ["{# "], Extent.Tag, "A Jinja comment may leave its line blank.") { Closer = "#}" },
        new(Anchor.Anywhere, ["<%"], Extent.Tag, "ERB and EJS hold code.") { Closer = "%>" },
        new(Anchor.BlockStart, ["import ", "export "], Extent.Paragraph,
            "It is JavaScript.") { Test = IsModuleStatement },

        // Attributes
        new(Anchor.Anywhere, ["{"], Extent.Tag,
            "Attributes apply to the word or the block that they touch.") { Closer = "}", Test = AreAttributes },
        new(Anchor.LineStart, ["^"], Extent.Line,
            "It names the block above, or ends it.") { Test = line => !line.TrimEnd().Contains(' ') },

        // Includes
        new(Anchor.LineStart, ["-", ";-"], Extent.Paragraph,
            "A snippet may list its files on the lines below.") { Test = IsScissors },
        new(Anchor.LineStart, ["<<< ", "{!", "!include", "!INCLUDE", "@include", "@import", "@[", "[TOC]", "[toc]"],
            Extent.Line, "The line is replaced, and only if it stands alone."),
        new(Anchor.LineStart, ["[!INCLUDE", "[!include", "[!Include", "[!code", "[!Code", "[!notebook"], Extent.Line,
            "It includes blocks on a line of its own, and inlines otherwise."),
        new(Anchor.Anywhere, ["[!INCLUDE", "[!include"], Extent.Tag, "An include cannot be broken.") { Closer = ")]" },
        new(Anchor.LineStart, ["[!", "\\[!"], Extent.OwnLine,
            "The rest of a callout's first line is its title.") { Test = IsCalloutMarker },

        // Definitions
        new(Anchor.LineStart, ["*["], Extent.Abbreviation,
            "It is one line, and is not found in text that breaks inside it.") { Test = line => HasLabel(line[1..]) },
        new(Anchor.LineStart, ["["], Extent.IndentedBody, "A definition is one once the tag in it has been replaced.")
        {
            Test = line => HasLabel(line) && line.Contains('{'),
        },
        new(Anchor.LineStart, [": ", ":\t", "~ "], Extent.Description, "Each line above a description is a term."),
        new(Anchor.LineStart, ["|", "+-", "+="], Extent.Line, "Other tools know more kinds of table.") { Test = IsRow },

        // TeX
        new(Anchor.Anywhere, ["$$"], Extent.Display,
            "A line of a formula may look like a list or an underline.") { Closer = "$$" },
        new(Anchor.Anywhere, ["\\begin{"], Extent.Display, "So may a line of an environment.") { Closer = "\\end{" },
        new(Anchor.Anywhere, ["\\[", "\\\\["], Extent.Display,
            "So may display math in LaTeX.") { Closer = "\\]", Test = IsTex },
        new(Anchor.Anywhere, ["\\(", "\\\\("], Extent.Span,
            "Subscripts look like emphasis.") { Closer = "\\)", Test = MayBeTex },
        new(Anchor.Anywhere, ["$"], Extent.Span,
            "MathJax allows spaces inside the dollars.") { Closer = "$", Test = HasTexCommand },

        // Within a line
        new(Anchor.Anywhere, ["[["], Extent.Tag, "A wiki link names a page, on one line.") { Closer = "]]" },
        new(Anchor.Anywhere, ["~"], Extent.Opener, "One tilde is a subscript or a range, and two would strike it out."),
    ];
}
