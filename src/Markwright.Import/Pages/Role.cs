namespace Markwright.Import.Pages;

/// <summary>What an element is to a reader, whichever classes and attributes its producer says that with.</summary>
[Flags]
internal enum Role
{
    None = 0,

    /// <summary>It is not shown, or says nothing outside a browser, as a button that copies code.</summary>
    Hidden = 1 << 0,

    /// <summary>The options leave it out.</summary>
    Removed = 1 << 1,

    /// <summary>It starts and ends a line.</summary>
    Block = 1 << 2,

    /// <summary>A producer reads it.</summary>
    Own = 1 << 3,

    /// <summary>A link within the page leads to it.</summary>
    Target = 1 << 4,

    /// <summary>It is, or holds, a link that only gives the address of its heading.</summary>
    Permalink = 1 << 5,

    LineNumbers = 1 << 6,

    /// <summary>A block of code, whatever its tag.</summary>
    Code = 1 << 7,

    Footnote = 1 << 8,

    /// <summary>It is, or holds, a list whose items are footnotes.</summary>
    Footnotes = 1 << 9,

    /// <summary>It is, or holds, the link to a footnote.</summary>
    FootnoteReference = 1 << 10,

    /// <summary>In a footnote, its number or the link back.</summary>
    FootnoteLabel = 1 << 11,

    /// <summary>A table or a list that only places its content.</summary>
    Layout = 1 << 12,

    /// <summary>A list that looks tight though its items hold paragraphs, as do the lists in it.</summary>
    Tight = 1 << 13,

    /// <summary>The first line of a box.</summary>
    Title = 1 << 14,

    /// <summary>It may hold a formula, as TeX or as MathML beside the typeset form.</summary>
    Formula = 1 << 15,

    /// <summary>Its formula stands on a line of its own.</summary>
    DisplayFormula = 1 << 16,

    /// <summary>It holds the text of the page, as opposed to the frame that the site puts around that.</summary>
    Article = 1 << 17,

    /// <summary>Its producer's stylesheet takes away the italics of its tag.</summary>
    Upright = 1 << 18,

    /// <summary>It is removed by a selector, and not only by a guess at what the article is.</summary>
    Unwanted = 1 << 19,

    /// <summary>One of its classes makes it worth a producer's closer look.</summary>
    Telling = 1 << 20,
}
