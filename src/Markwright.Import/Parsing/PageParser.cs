using AngleSharp.Html;
using AngleSharp.Html.Parser;
using AngleSharp.Html.Parser.Tokens.Struct;
using AngleSharp.Text;
using Markwright.Import.Pages;
using Markwright.Import.Producers;

namespace Markwright.Import.Parsing;

/// <summary>Runs AngleSharp's parser over a page.</summary>
internal sealed class PageParser(ParseWatch watch, bool isXhtml)
{
    private const string XhtmlNamespace = "http://www.w3.org/1999/xhtml";

    private static readonly HtmlParserOptions Options = new()
    {
        SkipComments = true,
        IsNotSupportingFrames = true,
        MaximumDepth = int.MaxValue,
    };

    private static readonly StructHtmlToken EndTag = TokenOf("</p>");
    private static readonly StructHtmlToken TableTag = TokenOf("<table>");

    private bool _isXhtml = isXhtml;

    public static ParsedPage Parse(string text, PageLimits limits, bool needsScripts)
    {
        bool skipsScripts = !needsScripts && !MathScripts.MayHaveTex(text);
        HtmlParserOptions quick = Options with { DisableElementPositionTracking = true, SkipScriptText = skipsScripts };
        try
        {
            return Parse(text, limits, quick);
        }
        catch (MarkdownLimitException)
        {
            // Counting lines slows every page, so only one that fails is read again for the place. That is not done
            // here, where the stack is still as deep as it was at the failure.
        }

        return Parse(text, limits.Afresh(), Options);
    }

    private static ParsedPage Parse(string text, PageLimits limits, HtmlParserOptions options)
    {
        ParseWatch watch = new(limits);
        PageParser parser = new(watch, Pastes.IsXml(text));

        TextSource source = new(new ReadOnlyMemoryTextSource(text.AsMemory()));
        ElementFactory factory = ElementFactory.OfThread;
        factory.Next = new(source, watch);
        return new HtmlParser(options, factory.Context).ParseDocument<ParsedPage, ParsedElement>(source, parser.Pass);
    }

    /// <summary>Only AngleSharp's tokenizer can make a token.</summary>
    private static StructHtmlToken TokenOf(string tag)
    {
        using HtmlTokenizer tokens = new(new TextSource(tag), HtmlEntityProvider.ResolverExtended);
        return tokens.GetStructToken();
    }

    private static bool IsPartOfTable(ReadOnlySpan<char> tag) =>
        tag is "caption" or "colgroup" or "col" or "thead" or "tbody" or "tfoot" or "tr" or "td" or "th";

    private TokenConsumptionResult Pass(ref StructHtmlToken token, TokenConsumer next)
    {
        watch.Place = token.Position;
        bool isStartTag = token.Type == HtmlTokenType.StartTag;
        if (isStartTag && token.Name == "html")
        {
            _isXhtml |= token.GetAttribute("xmlns") == XhtmlNamespace;
        }

        // AngleSharp ends its search for a row's table only at a template of its own tree, so it gets one to find.
        if (isStartTag && watch.OpenTable is { Name: "template" } && IsPartOfTable(token.Name.Memory.Span))
        {
            StructHtmlToken table = TableTag;
            next(ref table);
        }

        if (isStartTag && token.IsSelfClosing && _isXhtml)
        {
            PassEmptyElement(ref token, next);
        }
        else
        {
            next(ref token);
        }

        return TokenConsumptionResult.Continue;
    }

    /// <summary>HTML takes <c>&lt;b/&gt;</c> for a start tag. In XHTML it is a whole element.</summary>
    private void PassEmptyElement(ref StructHtmlToken token, TokenConsumer next)
    {
        switch (token.Name.Memory.Span)
        {
            // After these the tokenizer would take the rest of the page for their text.
            case "script" or "style" or "title" or "textarea" or "xmp" or "noembed" or "noframes" or "plaintext":
                break;
            case "iframe":
                token.Name = "embed";
                next(ref token);
                break;
            default:
                StructHtmlToken end = EndTag;
                end.Name = token.Name;
                next(ref token);
                if (watch.TakesEndTag(end.Name.Memory.Span))
                {
                    next(ref end);
                }

                break;
        }
    }
}
