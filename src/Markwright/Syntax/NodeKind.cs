namespace Markwright.Syntax;

/// <summary>The type of node that an event stands for.</summary>
public enum NodeKind : byte
{
    /// <summary>No node: the kind of a <c>default</c> event.</summary>
    Unknown,

    /// <summary><see cref="Syntax.Document"/>.</summary>
    Document,

    /// <summary><see cref="Syntax.Paragraph"/>.</summary>
    Paragraph,

    /// <summary><see cref="Syntax.Heading"/>.</summary>
    Heading,

    /// <summary><see cref="Syntax.BlockQuote"/>.</summary>
    BlockQuote,

    /// <summary><see cref="Syntax.Admonition"/>.</summary>
    Admonition,

    /// <summary><see cref="Syntax.BulletList"/>.</summary>
    BulletList,

    /// <summary><see cref="Syntax.OrderedList"/>.</summary>
    OrderedList,

    /// <summary><see cref="Syntax.ListItem"/>.</summary>
    ListItem,

    /// <summary><see cref="Syntax.CodeBlock"/>.</summary>
    CodeBlock,

    /// <summary><see cref="Syntax.HtmlBlock"/>.</summary>
    HtmlBlock,

    /// <summary><see cref="Syntax.ThematicBreak"/>.</summary>
    ThematicBreak,

    /// <summary><see cref="Syntax.Table"/>.</summary>
    Table,

    /// <summary><see cref="Syntax.TableRow"/>.</summary>
    TableRow,

    /// <summary><see cref="Syntax.TableCell"/>.</summary>
    TableCell,

    /// <summary><see cref="Syntax.LinkDefinition"/>.</summary>
    LinkDefinition,

    /// <summary><see cref="Syntax.FootnoteDefinition"/>.</summary>
    FootnoteDefinition,

    /// <summary><see cref="Syntax.DefinitionList"/>.</summary>
    DefinitionList,

    /// <summary><see cref="Syntax.DefinitionTerm"/>.</summary>
    DefinitionTerm,

    /// <summary><see cref="Syntax.DefinitionDescription"/>.</summary>
    DefinitionDescription,

    /// <summary><see cref="Syntax.MathBlock"/>.</summary>
    MathBlock,

    /// <summary><see cref="Syntax.FrontMatter"/>.</summary>
    FrontMatter,

    /// <summary><see cref="Syntax.CustomBlock"/>.</summary>
    CustomBlock,

    /// <summary><see cref="Syntax.Text"/>.</summary>
    Text,

    /// <summary><see cref="Syntax.Emphasis"/>.</summary>
    Emphasis,

    /// <summary><see cref="Syntax.Strong"/>.</summary>
    Strong,

    /// <summary><see cref="Syntax.Strikethrough"/>.</summary>
    Strikethrough,

    /// <summary><see cref="Syntax.InlineCode"/>.</summary>
    InlineCode,

    /// <summary><see cref="Syntax.Link"/>.</summary>
    Link,

    /// <summary><see cref="Syntax.Image"/>.</summary>
    Image,

    /// <summary><see cref="Syntax.ReferenceLink"/>.</summary>
    ReferenceLink,

    /// <summary><see cref="Syntax.ReferenceImage"/>.</summary>
    ReferenceImage,

    /// <summary><see cref="Syntax.Autolink"/>.</summary>
    Autolink,

    /// <summary><see cref="Syntax.HardBreak"/>.</summary>
    HardBreak,

    /// <summary><see cref="Syntax.SoftBreak"/>.</summary>
    SoftBreak,

    /// <summary><see cref="Syntax.HtmlInline"/>.</summary>
    HtmlInline,

    /// <summary><see cref="Syntax.HtmlElement"/>.</summary>
    HtmlElement,

    /// <summary><see cref="Syntax.FootnoteReference"/>.</summary>
    FootnoteReference,

    /// <summary><see cref="Syntax.InlineMath"/>.</summary>
    InlineMath,

    /// <summary><see cref="Syntax.CustomInline"/>.</summary>
    CustomInline,

    /// <summary><see cref="Syntax.BlockTitle"/>.</summary>
    BlockTitle,
}
