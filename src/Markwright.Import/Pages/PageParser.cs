using AngleSharp.Dom;
using AngleSharp.Html.Parser;
using AngleSharp.Html.Parser.Tokens;
using AngleSharp.Text;

namespace Markwright.Import.Pages;

/// <summary>Runs AngleSharp's parser, and watches it token by token, since HTML's algorithm is quadratic on hostile pages.</summary>
internal sealed class PageParser(PageLimits limits)
{
    /// <summary><c>html</c> and <c>body</c>, which the depth limit does not count.</summary>
    private const int OuterElements = 2;

    /// <summary>The memory that a character of expansion stands for. The densest honest page takes a quarter of the total.</summary>
    private const int BytesPerCharacter = 32;

    private readonly long _allocatedBefore = GC.GetAllocatedBytesForCurrentThread();
    private IElement? _newest;
    private TextPosition _lastPlace;

    public static IDocument Parse(string html, PageLimits limits)
    {
        PageParser watcher = new(limits);
        HtmlParser parser = new(new HtmlParserOptions
        {
            SkipComments = true,
            IsNotSupportingFrames = true,
            MaximumDepth = int.MaxValue,
            OnCreated = (element, _) => watcher._newest = element,
            OnToken = watcher.BeforeToken,
        });
        return parser.ParseDocument(html.AsMemory(html.StartsWith('\uFEFF') ? 1 : 0));
    }

    /// <summary>Checks what the last token did. The end of the page is a token too.</summary>
    private void BeforeToken(HtmlToken token, TextRange range)
    {
        CheckDepth(_lastPlace);
        CheckMemory(_lastPlace);
        _newest = null;
        _lastPlace = token.Position;
    }

    /// <summary>Most tags search all open elements, so a page of nothing but <c>&lt;div&gt;</c> must stop early.</summary>
    private void CheckDepth(TextPosition place)
    {
        int depth = -OuterElements;
        for (IElement? element = _newest; element is not null; element = element.ParentElement)
        {
            depth++;
        }

        if (depth > limits.MaxDepth)
        {
            throw limits.TooDeep(place);
        }
    }

    /// <summary>
    /// Unclosed tags such as <c>&lt;b&gt;</c> are copied, with their attributes, into each later paragraph.
    /// AngleSharp does not report the copies, so they are counted by the memory that they take.
    /// </summary>
    private void CheckMemory(TextPosition place)
    {
        long allocated = GC.GetAllocatedBytesForCurrentThread() - _allocatedBefore;
        if (allocated / BytesPerCharacter > limits.Expansion)
        {
            throw limits.TooExpanded(place);
        }
    }
}
