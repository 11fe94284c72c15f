using Markwright.Html.Markup;

namespace Markwright.Html.Sanitizing;

/// <summary>The elements around a place that limit what may start there.</summary>
[Flags]
internal enum Surroundings
{
    None = 0,
    Paragraph = 1,
    Heading = 2,
    Link = 4,

    /// <summary>A link of raw HTML, inside which Markdown's links lose their tags.</summary>
    RawLink = 8,
}

/// <summary>
/// The stack that a browser will have when it reads the output: raw elements, and the Markdown containers between them.
/// Each container is a scope, and raw HTML can close only what it opened in the innermost one.
/// </summary>
internal sealed class OpenElements(TagWriter tags)
{
    /// <summary>
    /// Bounds every search, and with Markdown's own nesting stays below the 512 levels that browsers build.
    /// </summary>
    private const int MaxRawDepth = 100;

    private readonly List<Entry> _entries = [default];
    private int _rawDepth;

    public bool IsFull => _rawDepth >= MaxRawDepth;

    /// <summary>Whether any raw element is open.</summary>
    public bool HasRaw => _rawDepth > 0;

    /// <summary>The innermost element, or null if that is a Markdown container.</summary>
    public Element? Top => _entries[^1].Element;

    public bool IsIn(Surroundings element) => (_entries[^1].Surroundings & element) != 0;

    public void Reset()
    {
        _entries.RemoveRange(1, _entries.Count - 1);
        _rawDepth = 0;
    }

    public void EnterScope(Surroundings own) => _entries.Add(new(null, _entries[^1].Surroundings | own));

    /// <summary>Call <see cref="CloseAllInScope"/> first.</summary>
    public void LeaveScope() => _entries.RemoveAt(_entries.Count - 1);

    /// <summary>Notes an element whose start tag has been written.</summary>
    public void Push(Element element)
    {
        Surroundings own = element.Role switch
        {
            ElementRole.Paragraph => Surroundings.Paragraph,
            ElementRole.Heading => Surroundings.Heading,
            ElementRole.Link => Surroundings.Link | Surroundings.RawLink,
            _ => Surroundings.None,
        };
        _entries.Add(new(element, _entries[^1].Surroundings | own));
        _rawDepth++;
        tags.MutesLinks = IsIn(Surroundings.RawLink);
    }

    public void CloseAllInScope()
    {
        while (Top is not null)
        {
            CloseTop();
        }
    }

    /// <summary>Closes the nearest element of this role with all inside it, if one is in reach.</summary>
    public void Close(ElementRole role)
    {
        if (TryReturnTo(role))
        {
            CloseTop();
        }
    }

    /// <summary>Acts on an end tag. As in a browser, any heading's ends any heading.</summary>
    public void Close(Element element)
    {
        if (TryReturnTo(element.Role, element.Role == ElementRole.Heading ? null : element.Tag))
        {
            CloseTop();
        }
    }

    /// <summary>
    /// Closes what lies inside the nearest such element. Without one in reach it closes nothing, and returns false.
    /// </summary>
    public bool TryReturnTo(ElementRole role, string? tag = null)
    {
        if (!TryFind(role, tag, out int index))
        {
            return false;
        }

        while (_entries.Count > index + 1)
        {
            CloseTop();
        }

        return true;
    }

    /// <summary>A search ends at the scope's start, and at a table: nothing in a table closes what is around it.</summary>
    private bool TryFind(ElementRole role, string? tag, out int index)
    {
        for (index = _entries.Count - 1; _entries[index].Element is { } open; index--)
        {
            if (open.Role == role && (tag is null || open.Tag == tag))
            {
                return true;
            }

            if (open.Role == ElementRole.Table)
            {
                break;
            }
        }

        return false;
    }

    private void CloseTop()
    {
        string tag = Top!.Tag;
        _entries.RemoveAt(_entries.Count - 1);
        _rawDepth--;
        tags.MutesLinks = IsIn(Surroundings.RawLink);
        tags.EndTag(tag);
    }

    /// <param name="Element">The raw element, or null for a Markdown container.</param>
    /// <param name="Surroundings">Those of what lies inside it.</param>
    private readonly record struct Entry(Element? Element, Surroundings Surroundings);
}
