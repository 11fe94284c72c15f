using Markwright.Buffers;

namespace Markwright.Html.Markup;

/// <summary>A start tag whose attributes come from several places, and are merged before it is written.</summary>
internal sealed class GatheredTag
{
    private readonly AttributeList _attributes = new();

    public string Name { get; set; } = "";

    /// <summary>The escaped value of the attribute that is added next.</summary>
    public CharBuffer Value { get; } = new();

    /// <summary>Adds an attribute. One that has a value takes it from <see cref="Value"/>.</summary>
    public void Add(string name, bool hasValue, bool replaces = false)
    {
        _attributes.Add(name, hasValue ? Value.ToString() : null, replaces);
        Value.Length = 0;
    }

    /// <summary>Writes the tag up to its closing bracket.</summary>
    public void WriteTo(CharBuffer buffer, bool isXml)
    {
        buffer.Append('<');
        buffer.Append(Name);
        for (int index = 0; index < _attributes.Count; index++)
        {
            (string name, string? value) = _attributes[index];
            buffer.Append(' ');
            buffer.Append(name);
            if (value is not null || isXml)
            {
                buffer.Append("=\"");
                buffer.Append(value);
                buffer.Append('"');
            }
        }
    }

    public void Clear() => _attributes.Clear();
}
