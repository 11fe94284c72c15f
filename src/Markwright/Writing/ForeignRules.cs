using System.Buffers;
using Markwright.Grammar;
using static Markwright.SiteEngine;
using static Markwright.Writing.ForeignShapes;

namespace Markwright.Writing;

/// <summary>
/// The table of what we cannot read but recognise as another tool's syntax. Formatting copies it, and wrapping never makes it.
/// An instance holds the rows for one engine, by first character. The first row that matches wins.
/// </summary>
internal sealed class ForeignRules
{
    private const int AsciiCount = 128;

    private static readonly ForeignRule[] Table =
    [
        // Containers
        new(Anchor.LineStart, ["!!!", "???", "=== \"", "===! ", "===+ "], Extent.IndentedBody,
            "MkDocs indents the body of a note or a tab, which would become code.") { Test = HasWord },
        new(Anchor.LineStart, [":::"], Extent.FencedMarkdown,
            "DocFX reads Markdown in its zones and columns, and ignores the indentation.") { Engines = [DocFx] },
        new(Anchor.LineStart, ["::", "///"], Extent.FencedBody,
            "The fence would join the text beside it, and the body may be options.") { Test = IsFence },
        new(Anchor.Anywhere, ["<"], Extent.Element,
            "Python-Markdown and kramdown end HTML at its end tag, not at a blank line.") { Engines = [MkDocs, Jekyll] },
        new(Anchor.LineStart, ["<"], Extent.Paragraph,
            "A component's tag ends the text above it, and its properties are code.") { Test = IsComponent },
        new(Anchor.Anywhere, ["<"], Extent.Component,
            "The indented content of a component is not code.") { Test = HoldsIndentedMarkdown },
        new(Anchor.Anywhere, ["<"], Extent.Tag,
            "JSX is not HTML to us, so its properties look like text.") { Closer = ">", Test = IsJsx, Engines = [Docusaurus] },

        // Comments
        new(Anchor.Anywhere, ["<!--"], Extent.Comment, "A comment may apply to the line or block after it.") { Closer = "-->" },
        new(Anchor.Anywhere, ["{/*"], Extent.Comment, "MDX has comments of its own.") { Closer = "*/}" },
        new(Anchor.Anywhere, ["%%"], Extent.Display, "Obsidian hides its comments.") { Closer = "%%", Engines = [Obsidian] },
        new(Anchor.Anywhere, ["{::comment", "{::nomarkdown"], Extent.Display, "kramdown does not read the body.") { Closer = "{:/" },

        // Templates
        new(Anchor.Anywhere, ["{{<"], Extent.PairedTag, "Hugo hands the body of a shortcode over as it is.") { Closer = ">}}" },
        new(Anchor.Anywhere, ["{{%"], Extent.PairedTag, "Hugo replaces a shortcode, perhaps with blocks.") { Closer = "%}}" },
        new(Anchor.Anywhere, ["{%"], Extent.PairedTag, "Liquid and Jinja replace a tag, perhaps with blocks.") { Closer = "%}" },
        new(Anchor.Anywhere, ["{{"], Extent.Tag, "An expression is code, and may leave its line blank.") { Closer = "}}" },
        new(Anchor.Anywhere, ["{# "], Extent.Tag, "A Jinja comment may leave its line blank.") { Closer = "#}" },
        new(Anchor.Anywhere, ["<%"], Extent.Tag, "ERB and EJS hold code.") { Closer = "%>" },
        new(Anchor.Anywhere, ["{"], Extent.Braces, "MDX evaluates what is in braces.") { Engines = [Docusaurus] },
        new(Anchor.BlockStart, ["{\n", "{\r"], Extent.Braces, "Hugo's front matter may be JSON.") { Engines = [Hugo] },
        new(Anchor.BlockStart, ["import ", "export "], Extent.Paragraph, "MDX reads JavaScript.") { Test = IsModuleStatement },

        // Attributes
        new(Anchor.Anywhere, ["{"], Extent.Tag,
            "Attributes apply to the word or the block that they touch.") { Closer = "}", Test = AreAttributes },
        new(Anchor.Anywhere, ["{"], Extent.Tag,
            "Here even a bare word in braces is an attribute.") { Closer = "}", Engines = [MkDocs, VitePress] },
        new(Anchor.LineStart, ["^"], Extent.Line,
            "It names the block above in Obsidian, and ends it in kramdown.") { Test = line => !line.TrimEnd().Contains(' ') },

        // Includes
        new(Anchor.LineStart, ["--8<--", ";--8<--"], Extent.Paragraph, "A snippet may list its files on the lines below."),
        new(Anchor.LineStart, ["<<< ", "{!", "!include", "!INCLUDE", "@include", "@import", "@[", "[TOC]", "[toc]"], Extent.Line,
            "The line is replaced, and only if it stands alone."),
        new(Anchor.LineStart, ["[!INCLUDE", "[!include", "[!Include", "[!code", "[!Code", "[!notebook"], Extent.Line,
            "DocFX includes blocks for a line of its own, and inlines otherwise."),
        new(Anchor.Anywhere, ["[!INCLUDE", "[!include"], Extent.Tag, "An include cannot be broken.") { Closer = ")]" },
        new(Anchor.Anywhere, [":::"], Extent.Tag, "DocFX has directives in text.") { Closer = ":::", Engines = [DocFx] },
        new(Anchor.LineStart, ["[!", "\\[!"], Extent.OwnLine,
            "The rest of a callout's first line is its title.") { Test = IsCalloutMarker },

        // Definitions
        new(Anchor.LineStart, ["*["], Extent.Abbreviation,
            "It is one line, and is not found in text that breaks inside it.") { Test = line => HasLabel(line[1..]) },
        new(Anchor.LineStart, ["["], Extent.IndentedBody,
            "Here a definition may follow text, and its destination may hold spaces.") { Test = HasLabel, Engines = [MkDocs, Jekyll] },
        new(Anchor.LineStart, ["["], Extent.IndentedBody,
            "A definition is one once the tag in it has been replaced.") { Test = line => HasLabel(line) && line.Contains('{') },
        new(Anchor.LineStart, ["[^"], Extent.Paragraph, "A plug-in may add footnotes.") { Test = HasLabel, Engines = [DocFx, VitePress] },
        new(Anchor.LineStart, [": ", ":\t", "~ "], Extent.Description, "Each line above a description is a term."),
        new(Anchor.LineStart, ["|", "+-", "+="], Extent.Line, "Other tools know more kinds of table.") { Test = IsRow },

        // TeX
        new(Anchor.Anywhere, ["$$"], Extent.Display, "A line of a formula may look like a list or an underline.") { Closer = "$$" },
        new(Anchor.Anywhere, ["\\begin{"], Extent.Display, "So may a line of an environment.") { Closer = "\\end{" },
        new(Anchor.Anywhere, ["\\[", "\\\\["], Extent.Display, "So may display math in LaTeX.") { Closer = "\\]", Test = IsTex },
        new(Anchor.Anywhere, ["\\(", "\\\\("], Extent.Span, "Subscripts look like emphasis.") { Closer = "\\)", Test = IsTex },
        new(Anchor.Anywhere, ["$"], Extent.Span, "MathJax allows spaces inside the dollars.") { Closer = "$", Test = HasTexCommand },

        // Within a line
        new(Anchor.Anywhere, ["[["], Extent.Tag, "A wiki link names a page, on one line.") { Closer = "]]" },
        new(Anchor.Anywhere, ["~"], Extent.Opener, "One tilde is a subscript or a range, and two would strike it out."),
        new(Anchor.Anywhere, ["++"], Extent.Span, "A key's name may hold spaces.") { Closer = "++", Test = IsKeys, Engines = [MkDocs] },
        new(Anchor.Anywhere, ["@\""], Extent.Span, "DocFX's cross references may hold spaces.") { Closer = "\"", Engines = [DocFx] },
        new(Anchor.Anywhere, ["@'"], Extent.Span, "They take either quote.") { Closer = "'", Engines = [DocFx] },
    ];

    private static readonly ForeignRules?[] ByEngine = new ForeignRules[Enum.GetValues<SiteEngine>().Length];

    private readonly ForeignRule[]?[] _atLineStart = new ForeignRule[AsciiCount][];
    private readonly ForeignRule[]?[] _withinLine = new ForeignRule[AsciiCount][];

    private ForeignRules(SiteEngine engine)
    {
        string stops = "\n\r";
        foreach (ForeignRule rule in Table)
        {
            if (rule.Engines is not null && !rule.Engines.Contains(engine))
            {
                continue;
            }

            foreach (string opener in rule.Openers)
            {
                Register(_atLineStart, opener[0], rule);
                if (rule.Anchor == Anchor.Anywhere)
                {
                    Register(_withinLine, opener[0], rule);
                    stops += opener[0];
                }
            }
        }

        Stops = SearchValues.Create(stops);
    }

    /// <summary>Line endings, and the characters that can start a row within a line. Text between them needs no look.</summary>
    public SearchValues<char> Stops { get; }

    public static ForeignRules For(SiteEngine engine) => ByEngine[(int)engine] ??= new(engine);

    public ReadOnlySpan<ForeignRule> At(char first, bool startsLine)
    {
        ForeignRule[]?[] rules = startsLine ? _atLineStart : _withinLine;
        return first < AsciiCount ? rules[first] : default;
    }

    /// <summary>Whether text that is not foreign within a line would be so at the start of one.</summary>
    public bool StartsLine(ReadOnlySpan<char> text)
    {
        foreach (ForeignRule rule in At(Characters.At(text, 0), startsLine: true))
        {
            if (rule.Anchor == Anchor.LineStart && rule.OpenerLength(text) > 0 && rule.Accepts(text))
            {
                return true;
            }
        }

        return false;
    }

    private static void Register(ForeignRule[]?[] byCharacter, char first, ForeignRule rule)
    {
        ForeignRule[] rules = byCharacter[first] ?? [];
        byCharacter[first] = rules.Length > 0 && ReferenceEquals(rules[^1], rule) ? rules : [.. rules, rule];
    }
}
