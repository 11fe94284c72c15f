using AngleSharp;
using AngleSharp.Dom;
using AngleSharp.Html.Parser;
using AngleSharp.Html.Parser.Tokens;
using AngleSharp.Text;

namespace Markwright.Import.Pages;

/// <summary>Runs AngleSharp's parser, and watches it token by token, since HTML's algorithm is quadratic on hostile pages.</summary>
internal sealed class PageParser(int length, PageLimits limits)
{
    /// <summary><c>html</c> and <c>body</c>, which the depth limit does not count.</summary>
    private const int OuterElements = 2;

    /// <summary>More than AngleSharp allocates for a character of the densest page, such as <c>&lt;p&gt;a</c> repeated.</summary>
    private const int BytesPerCharacter = 256;

    /// <summary>What AngleSharp's tables may take when they are first used.</summary>
    private const int BytesToStart = 16_000_000;

    /// <summary>The memory that counts as one character of expansion.</summary>
    private const int BytesPerExpansion = 4;

    /// <summary>How many references are shifted in a list in the time that one character of expansion takes.</summary>
    private const int ShiftsPerExpansion = 1024;

    /// <summary>
    /// It has no loader and no script engine. Making one takes longer than parsing a short page, and it is not thread-safe.
    /// </summary>
    [ThreadStatic]
    private static IBrowsingContext? t_context;

    private readonly long _allocationLimit = GC.GetAllocatedBytesForCurrentThread() + BytesToStart
        + ((long)length * BytesPerCharacter) + (limits.Expansion * BytesPerExpansion);

    private IElement? _newest;
    private IElement? _checked;
    private TextPosition _place;

    public static IDocument Parse(string html, PageLimits limits)
    {
        PageParser watcher = new(html.Length, limits);
        HtmlParserOptions options = new()
        {
            SkipComments = true,
            IsNotSupportingFrames = true,
            MaximumDepth = int.MaxValue,
            OnCreated = (element, _) => watcher.BeforeInserting(element),
            OnToken = (token, _) => watcher.BeforeToken(token),
        };
        t_context ??= BrowsingContext.New(Configuration.Default);
        return new HtmlParser(options, t_context).ParseDocument(html.AsMemory(html.StartsWith('\uFEFF') ? 1 : 0));
    }

    /// <summary>Whether the tag makes HTML mend misnesting, as in <c>&lt;b&gt;&lt;p&gt;a&lt;/b&gt;</c>.</summary>
    private static bool ClosesFormatting(HtmlToken token) => token.Type switch
    {
        HtmlTokenType.StartTag => token.Name is "a" or "nobr",
        HtmlTokenType.EndTag => token.Name is "a" or "b" or "big" or "code" or "em" or "font" or "i" or "nobr" or "s"
            or "small" or "strike" or "strong" or "tt" or "u",
        _ => false,
    };

    private void BeforeInserting(IElement element)
    {
        _newest = element;

        // Each checked radio button would search the whole page for the others of its name.
        if (element.LocalName == "input" && element.Has("type", "radio") && element.HasAttribute("checked"))
        {
            element.RemoveAttribute("name");
        }
    }

    /// <summary>Checks what the last token did and what this one will do. The end of the page is a token too.</summary>
    private void BeforeToken(HtmlToken token)
    {
        CheckDepth();
        CheckMemory();
        _place = token.Position;
        if (ClosesFormatting(token))
        {
            CheckMending(token.Name);
        }
    }

    /// <summary>Most tags search all open elements, so a page of nothing but <c>&lt;div&gt;</c> must stop early.</summary>
    private void CheckDepth()
    {
        if (_newest == _checked)
        {
            return;
        }

        _checked = _newest;
        int depth = -OuterElements;
        for (IElement? element = _newest; element is not null; element = element.ParentElement)
        {
            depth++;
        }

        if (depth > limits.MaxDepth)
        {
            throw limits.TooDeep(_place);
        }
    }

    /// <summary>
    /// Unclosed tags such as <c>&lt;b&gt;</c> are copied, with their attributes, into each later paragraph.
    /// AngleSharp does not report the copies, so they are counted by the memory that they take.
    /// </summary>
    private void CheckMemory()
    {
        if (GC.GetAllocatedBytesForCurrentThread() > _allocationLimit)
        {
            throw limits.TooExpanded(_place);
        }
    }

    /// <summary>
    /// At the end of <c>&lt;b&gt;&lt;p&gt;&lt;br&gt;&lt;br&gt;…&lt;/b&gt;</c> the children of the paragraph are moved one
    /// by one, and each move shifts all the rest.
    /// </summary>
    private void CheckMending(string tag)
    {
        long shifts = 0;
        for (IElement? element = _newest; element is not null; element = element.ParentElement)
        {
            if (element.LocalName == tag)
            {
                limits.Expand(shifts / ShiftsPerExpansion, _place);
                return;
            }

            shifts += (long)element.ChildNodes.Length * element.ChildNodes.Length;
        }
    }
}
