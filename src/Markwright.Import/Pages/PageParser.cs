using AngleSharp;
using AngleSharp.Dom;
using AngleSharp.Html.Parser;
using AngleSharp.Html.Parser.Tokens.Struct;
using AngleSharp.Text;

namespace Markwright.Import.Pages;

/// <summary>Runs AngleSharp's parser, and checks each element, since HTML's algorithm is quadratic on hostile pages.</summary>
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
    private const int ShiftsPerExpansion = 512;

    /// <summary>As many attributes as a link on an honest page has.</summary>
    private const int UsualAttributes = 32;

    /// <summary>
    /// It has no loader and no script engine. Making one takes longer than parsing a short page, and it is not thread-safe.
    /// </summary>
    [ThreadStatic]
    private static IBrowsingContext? t_context;

    private readonly long _allocationLimit = GC.GetAllocatedBytesForCurrentThread() + BytesToStart
        + ((long)length * BytesPerCharacter) + (limits.Expansion * BytesPerExpansion);

    private IElement? _newest;
    private TextPosition _place;

    public static IDocument Parse(string html, PageLimits limits)
    {
        PageParser watcher = new(html.Length, limits);
        HtmlParserOptions options = new()
        {
            SkipComments = true,
            IsNotSupportingFrames = true,
            MaximumDepth = int.MaxValue,
            OnCreated = watcher.BeforeInserting,
            ShouldEmitAttribute = watcher.KeepsAttribute,
        };
        t_context ??= BrowsingContext.New(Configuration.Default);
        IDocument page = new HtmlParser(options, t_context).ParseDocument(html.AsMemory(html.StartsWith('\uFEFF') ? 1 : 0));
        watcher.CheckNewest();
        return page;
    }

    /// <summary>Whether HTML mends the element when it is misnested, by copying it and by moving other elements.</summary>
    private static bool IsFormatting(ReadOnlySpan<char> tag) => tag is "a" or "b" or "big" or "code" or "em" or "font" or "i"
        or "nobr" or "s" or "small" or "strike" or "strong" or "tt" or "u";

    private void BeforeInserting(IElement element, TextPosition place)
    {
        CheckNewest();
        _newest = element;
        _place = place;
    }

    private bool KeepsAttribute(ref StructHtmlToken tag, ReadOnlyMemory<char> name)
    {
        // Each end tag around a "<b a1 a2 …>" can have it copied, before the next element gives a chance to check the memory.
        if (tag.Attributes.Count >= UsualAttributes && IsFormatting(tag.Name.Memory.Span))
        {
            limits.Expand(limits.MaxDepth, tag.Position);
        }

        // Each checked radio button would search all fields for the others of its name.
        return name.Span is not "name" || tag.Name.Memory.Span is not "input";
    }

    /// <summary>Checks the element that was created last, which is in its place by now.</summary>
    private void CheckNewest()
    {
        if (_newest is not null)
        {
            CheckDepth(_newest);
            CheckSiblings(_newest);
            CheckMemory();
        }
    }

    /// <summary>Most tags search all open elements, so a page of nothing but <c>&lt;div&gt;</c> must stop early.</summary>
    private void CheckDepth(IElement element)
    {
        int ancestors = 0;
        for (INode? node = element.Parent; node is not null; node = node.Parent)
        {
            ancestors++;
        }

        if (ancestors - OuterElements > limits.MaxDepth)
        {
            throw limits.TooDeep(_place);
        }
    }

    /// <summary>
    /// At the end of <c>&lt;b&gt;&lt;p&gt;&lt;br&gt;&lt;br&gt;…&lt;/b&gt;</c> the children of the paragraph are moved one
    /// by one, and each move shifts all the rest. Each child pays for that in advance.
    /// </summary>
    private void CheckSiblings(IElement element)
    {
        int cost = (element.Parent?.ChildNodes.Length ?? 0) / ShiftsPerExpansion;
        if (cost > 0 && element.Parent!.GetAncestors().OfType<IElement>().Any(outer => IsFormatting(outer.LocalName)))
        {
            limits.Expand(cost, _place);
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
}
