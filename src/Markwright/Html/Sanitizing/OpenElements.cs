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

    /// <summary>A cell of a Markdown table, in which nothing closes what is around the table.</summary>
    Cell = 16,
}

/// <summary>
/// The stack that a browser will have when it reads the output: raw elements, and the Markdown containers between them.
/// Each container is a scope. An end tag for an element outside the innermost scope takes effect once the containers
/// within that element have ended.
/// </summary>
internal sealed class OpenElements(TagWriter tags)
{
    /// <summary>
    /// Bounds every search, and with Markdown's own nesting stays below the 512 levels that browsers build.
    /// </summary>
    private const int MaxRawDepth = 100;

    private readonly List<Entry> _entries = [default];
    private int _rawDepth;
    private int _ended;

    public bool IsFull => _rawDepth >= MaxRawDepth;

    /// <summary>Whether any raw element is open.</summary>
    public bool HasRaw => _rawDepth > 0;

    /// <summary>Whether an element has had its end tag, and waits for the containers in it to end.</summary>
    public bool HasEnded => _ended > 0;

    /// <summary>The innermost element, or null if that is a Markdown container.</summary>
    public Element? Top => _entries[^1].Element;

    public bool IsIn(Surroundings element) => (_entries[^1].Surroundings & element) != 0;

    public void Reset()
    {
        _entries.RemoveRange(1, _entries.Count - 1);
        _rawDepth = 0;
        _ended = 0;
    }

    public void EnterScope(Surroundings own) =>
        _entries.Add(new(null, _entries[^1].Surroundings | own) { IsBarrier = own.HasFlag(Surroundings.Cell) });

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
        _entries.Add(new(element, _entries[^1].Surroundings | own) { IsBarrier = element.Role == ElementRole.Table });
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

    /// <summary>
    /// Notes an end tag, and returns how many scopes lie within its element, or null if none is in reach. As in a
    /// browser, any heading's ends any heading. <see cref="CloseEnded"/> writes it.
    /// </summary>
    public int? End(Element element)
    {
        int scopes = 0;
        for (int index = _entries.Count - 1; index > 0 && scopes < MaxRawDepth; index--)
        {
            Entry entry = _entries[index];
            bool isMeant = element.Role == ElementRole.Heading
                ? entry.Element?.Role == ElementRole.Heading
                : entry.Element?.Tag == element.Tag;
            if (isMeant && !entry.HasEnded)
            {
                _entries[index] = entry with { HasEnded = true };
                _ended++;
                return scopes;
            }

            if (entry.IsBarrier && !entry.HasEnded)
            {
                break;
            }

            scopes += entry.Element is null ? 1 : 0;
        }

        return null;
    }

    /// <summary>
    /// Closes the elements of the innermost scope that have had their end tags, with all inside them.
    /// </summary>
    public void CloseEnded()
    {
        for (int index = _entries.Count - 1; HasEnded && _entries[index].Element is not null; index--)
        {
            if (_entries[index].HasEnded)
            {
                ReturnTo(index - 1);
            }
        }
    }

    /// <summary>
    /// Closes what lies inside the nearest such element. Without one in reach it closes nothing, and returns false.
    /// </summary>
    public bool TryReturnTo(ElementRole role)
    {
        for (int index = _entries.Count - 1; _entries[index].Element is { } open; index--)
        {
            if (open.Role == role)
            {
                ReturnTo(index);
                return true;
            }

            if (_entries[index].IsBarrier)
            {
                break;
            }
        }

        return false;
    }

    private void ReturnTo(int index)
    {
        while (_entries.Count > index + 1)
        {
            CloseTop();
        }
    }

    private void CloseTop()
    {
        string tag = Top!.Tag;
        _ended -= _entries[^1].HasEnded ? 1 : 0;
        _entries.RemoveAt(_entries.Count - 1);
        _rawDepth--;
        tags.MutesLinks = IsIn(Surroundings.RawLink);
        tags.EndTag(tag);
    }

    /// <param name="Element">The raw element, or null for a Markdown container.</param>
    /// <param name="Surroundings">Those of what lies inside it.</param>
    private readonly record struct Entry(Element? Element, Surroundings Surroundings)
    {
        /// <summary>Whether nothing in it closes what is around it, as in a table.</summary>
        public bool IsBarrier { get; init; }

        public bool HasEnded { get; init; }
    }
}
