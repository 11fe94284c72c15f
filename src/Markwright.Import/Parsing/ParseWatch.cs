using AngleSharp.Text;
using Markwright.Import.Pages;
using NodeFlags = AngleSharp.Dom.NodeFlags;

namespace Markwright.Import.Parsing;

/// <summary>Follows the parser through one page, and holds its work to the limits.</summary>
internal sealed class ParseWatch(PageLimits limits)
{
    /// <summary>The document, <c>html</c> and <c>body</c>, which the depth limit does not count.</summary>
    private const int OuterLevels = 3;

    /// <summary>What a copy of an element costs besides its attributes: about its memory, at four bytes each.</summary>
    private const int CopyCost = 32;

    /// <summary>How many references are shifted in a list in the time that one character of expansion takes.</summary>
    private const int ShiftsPerExpansion = 512;

    private const int ComparisonsPerExpansion = 32;

    private readonly Stack<ParsedElement> _openTables = new();
    private ParsedElement? _newest;

    /// <summary>Where the token starts that is being read.</summary>
    public TextPosition Place { get; set; }

    /// <summary>The innermost table or template that is not closed yet.</summary>
    public ParsedElement? OpenTable => _openTables.Count > 0 ? _openTables.Peek() : null;

    /// <summary>Most tags search all open elements, so a page of only <c>&lt;div&gt;</c> must stop early.</summary>
    public void Inserted(ParsedElement element)
    {
        // The parser reads the token after each of "<pre><pre>…" by calling itself.
        if (element.Name is "pre" or "listing")
        {
            limits.CheckStack();
        }

        int ancestors = 0;
        for (Element? outer = element.Parent; outer is not null; outer = outer.Parent)
        {
            ancestors++;
        }

        if (ancestors + 1 - OuterLevels > limits.MaxDepth)
        {
            throw limits.TooDeep(Place);
        }
    }

    /// <summary>Whether the newest element has this tag and is open. SVG and MathML close empty elements.</summary>
    public bool TakesEndTag(ReadOnlySpan<char> name) =>
        _newest is not null
        && name.SequenceEqual(_newest.Name)
        && (_newest.Flags & (NodeFlags.HtmlMember | NodeFlags.SelfClosing)) == NodeFlags.HtmlMember;

    public void Opened(ParsedElement element)
    {
        _newest = element;
        if (IsTableOrTemplate(element))
        {
            _openTables.Push(element);
        }
    }

    public void Closed(ParsedElement element)
    {
        if (IsTableOrTemplate(element))
        {
            // The parser closes "<template><table></template>" from either end.
            while (_openTables.Contains(element))
            {
                _openTables.Pop();
            }
        }
    }

    public void Copied(ParsedElement element) =>
        limits.Expand(CopyCost + element.Attributes.Sum(one => (long)one.Name.Length + one.Value.Length), Place);

    /// <summary>At the end of <c>&lt;b&gt;&lt;p&gt;&lt;br&gt;&lt;br&gt;…&lt;/b&gt;</c> each child moves.</summary>
    public void Shifted(int nodes) => limits.Expand(nodes / ShiftsPerExpansion, Place);

    /// <summary>Each tag of <c>&lt;body a1&gt;&lt;body a2&gt;…</c> goes through all earlier attributes.</summary>
    public void Compared(long attributes) => limits.Expand(attributes / ComparisonsPerExpansion, Place);

    private static bool IsTableOrTemplate(ParsedElement element) =>
        element.Name is "table" or "template" && (element.Flags & NodeFlags.HtmlMember) != 0;
}
