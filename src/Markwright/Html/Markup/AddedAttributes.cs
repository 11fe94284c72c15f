using Markwright.Syntax;

namespace Markwright.Html.Markup;

/// <summary>The attributes that wait for a start tag: those of the options, of a subclass, and of the document.</summary>
internal sealed class AddedAttributes(HtmlOptions options)
{
    private readonly bool _hasOptions = options.ExtraAttributes.Count > 0;
    private List<ExtraAttribute>? _forEvent;
    private List<HtmlAttribute>? _fromDocument;

    public bool HasAny => _hasOptions || _fromDocument is not null || _forEvent is { Count: > 0 };

    public void AddForEvent(ExtraAttribute attribute) => (_forEvent ??= []).Add(attribute);

    public void EndEvent() => _forEvent?.Clear();

    public void AddFromDocument(IEnumerable<HtmlAttribute> attributes)
    {
        foreach (HtmlAttribute attribute in attributes)
        {
            _fromDocument ??= [];
            _fromDocument.Add(attribute);
        }
    }

    /// <summary>Removes and returns those of the document, which are still to be vetted.</summary>
    public IReadOnlyList<HtmlAttribute> TakeFromDocument()
    {
        IReadOnlyList<HtmlAttribute> attributes = _fromDocument ?? (IReadOnlyList<HtmlAttribute>)[];
        _fromDocument = null;
        return attributes;
    }

    /// <summary>
    /// The trusted attributes for a tag. A subclass's replace the element's own, and those of the options do not.
    /// </summary>
    public IEnumerable<(ExtraAttribute Attribute, bool Replaces)> For(string tag) => HasAny ? Find(tag) : [];

    private static bool IsFor(ExtraAttribute extra, string tag) =>
        extra.Tag.Equals(tag, StringComparison.OrdinalIgnoreCase);

    private IEnumerable<(ExtraAttribute Attribute, bool Replaces)> Find(string tag)
    {
        for (int index = 0; index < options.ExtraAttributes.Count; index++)
        {
            if (IsFor(options.ExtraAttributes[index], tag))
            {
                yield return (options.ExtraAttributes[index], false);
            }
        }

        for (int index = 0; index < _forEvent?.Count; index++)
        {
            if (IsFor(_forEvent[index], tag))
            {
                yield return (_forEvent[index], true);
            }
        }
    }
}
