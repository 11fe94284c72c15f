namespace Markwright.Grammar;

/// <summary>The seven start conditions of an HTML block, in the specification's order.</summary>
internal enum HtmlBlockKind
{
    None,

    /// <summary><c>pre</c>, <c>script</c>, <c>style</c> or <c>textarea</c>, up to the end tag of any of them.</summary>
    Verbatim,
    Comment,
    ProcessingInstruction,
    Declaration,
    CData,

    /// <summary>A tag that HTML knows as a block, up to a blank line.</summary>
    BlockTag,

    /// <summary>Any other tag alone on its line, up to a blank line. It does not interrupt a paragraph.</summary>
    LoneTag,
}

/// <summary>What starts and ends an HTML block.</summary>
internal static class HtmlBlockSyntax
{
    private const int LongestKnownTag = 10;

    /// <summary>The kind of block that a line without its indentation starts.</summary>
    public static HtmlBlockKind KindOf(ReadOnlySpan<char> line)
    {
        if (!line.StartsWith('<'))
        {
            return HtmlBlockKind.None;
        }

        if (Characters.At(line, 1) is '!' or '?')
        {
            return MarkupKindOf(line);
        }

        bool isEndTag = Characters.At(line, 1) == '/';
        int nameStart = isEndTag ? 2 : 1;
        int nameEnd = HtmlSyntax.SkipTagName(line, nameStart);
        Span<char> buffer = stackalloc char[LongestKnownTag];
        ReadOnlySpan<char> name = KnownName(line[nameStart..nameEnd], buffer);
        bool nameEnds = Characters.At(line, nameEnd) is ' ' or '\t' or '\n' or '>';
        if (!isEndTag && nameEnds && IsVerbatimTag(name))
        {
            return HtmlBlockKind.Verbatim;
        }

        if ((nameEnds || line[nameEnd..].StartsWith("/>")) && IsBlockTag(name))
        {
            return HtmlBlockKind.BlockTag;
        }

        int tagLength = HtmlSyntax.ScanTag(line);
        return tagLength > 0 && Characters.IsBlank(line[tagLength..]) ? HtmlBlockKind.LoneTag : HtmlBlockKind.None;
    }

    /// <summary>The kind of the comment, processing instruction, declaration or CDATA section that starts the text.</summary>
    public static HtmlBlockKind MarkupKindOf(ReadOnlySpan<char> text) => text switch
    {
        ['<', '!', '-', '-', ..] => HtmlBlockKind.Comment,
        ['<', '?', ..] => HtmlBlockKind.ProcessingInstruction,
        ['<', '!', char letter, ..] when char.IsAsciiLetter(letter) => HtmlBlockKind.Declaration,
        _ when text.StartsWith("<![CDATA[") => HtmlBlockKind.CData,
        _ => HtmlBlockKind.None,
    };

    public static bool EndsAtBlankLine(HtmlBlockKind kind) => kind is HtmlBlockKind.BlockTag or HtmlBlockKind.LoneTag;

    /// <summary>Whether the text holds the end of a block of this kind. One that ends at a blank line has no other end.</summary>
    public static bool Ends(HtmlBlockKind kind, ReadOnlySpan<char> text) => kind switch
    {
        HtmlBlockKind.None or HtmlBlockKind.BlockTag or HtmlBlockKind.LoneTag => false,
        HtmlBlockKind.Verbatim => HasVerbatimEndTag(text),
        _ => text.IndexOf(Terminator(kind, text)) >= 0,
    };

    /// <summary>What ends the block of this kind that starts the text, or nothing if a blank line does.</summary>
    public static string Terminator(HtmlBlockKind kind, ReadOnlySpan<char> text) => kind switch
    {
        HtmlBlockKind.Verbatim => $"</{text[1..HtmlSyntax.SkipTagName(text, 1)]}>",
        HtmlBlockKind.Comment => "-->",
        HtmlBlockKind.ProcessingInstruction => "?>",
        HtmlBlockKind.Declaration => ">",
        HtmlBlockKind.CData => "]]>",
        HtmlBlockKind.None or HtmlBlockKind.BlockTag or HtmlBlockKind.LoneTag => "",
    };

    private static bool HasVerbatimEndTag(ReadOnlySpan<char> text)
    {
        Span<char> buffer = stackalloc char[LongestKnownTag];
        for (int found = text.IndexOf("</"); found >= 0; found = text.IndexOf("</"))
        {
            text = text[(found + "</".Length)..];
            int nameEnd = HtmlSyntax.SkipTagName(text, 0);
            if (Characters.At(text, nameEnd) == '>' && IsVerbatimTag(KnownName(text[..nameEnd], buffer)))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The name in lower case, or nothing if it is too long to be a known one.</summary>
    private static ReadOnlySpan<char> KnownName(ReadOnlySpan<char> name, Span<char> buffer)
    {
        if (name.Length > buffer.Length)
        {
            return [];
        }

        // Digits and the hyphen have the bit of lower case already.
        for (int index = 0; index < name.Length; index++)
        {
            buffer[index] = (char)(name[index] | 0x20);
        }

        return buffer[..name.Length];
    }

    private static bool IsVerbatimTag(ReadOnlySpan<char> name) => name is "pre" or "script" or "style" or "textarea";

    private static bool IsBlockTag(ReadOnlySpan<char> name) => name is
        "address" or "article" or "aside" or "base" or "basefont" or "blockquote" or "body" or "caption" or "center"
        or "col" or "colgroup" or "dd" or "details" or "dialog" or "dir" or "div" or "dl" or "dt" or "fieldset"
        or "figcaption" or "figure" or "footer" or "form" or "frame" or "frameset" or "h1" or "h2" or "h3" or "h4"
        or "h5" or "h6" or "head" or "header" or "hr" or "html" or "iframe" or "legend" or "li" or "link" or "main"
        or "menu" or "menuitem" or "nav" or "noframes" or "ol" or "optgroup" or "option" or "p" or "param" or "search"
        or "section" or "summary" or "table" or "tbody" or "td" or "tfoot" or "th" or "thead" or "title" or "tr"
        or "track" or "ul";
}
