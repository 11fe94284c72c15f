using System.Text;

namespace Markwright.Syntax.Building;

/// <summary>
/// Gathers the parts of one interpolated string: nodes as they are, and other values as text in the current culture.
/// The compiler says beforehand how much will come, so the last part is known when it arrives.
/// </summary>
internal sealed class Interpolation
{
    private const int MostCharactersKept = 1024;

    [ThreadStatic]
    private static Interpolation? _spare;

    private readonly StringBuilder _text = new();
    private readonly List<Node> _nodes = [];
    private int _literalLengthLeft;
    private int _holesLeft;

    public bool IsComplete => _literalLengthLeft <= 0 && _holesLeft <= 0;

    public static Interpolation Begin(int literalLength, int formattedCount)
    {
        Interpolation interpolation = _spare ?? new();
        _spare = null;
        interpolation._literalLengthLeft = literalLength;
        interpolation._holesLeft = formattedCount;
        return interpolation;
    }

    /// <summary>
    /// The interpolation that a handler is in the midst of. A finished node has none, and so stays immutable.
    /// </summary>
    public static Interpolation Pending(Interpolation? interpolation) =>
        interpolation ?? throw new InvalidOperationException("Only the compiler calls this, while it builds an interpolated string.");

    public Interpolation AddLiteral(string literal)
    {
        _text.Append(literal);
        _literalLengthLeft -= literal.Length;
        return this;
    }

    public Interpolation AddHole(ReadOnlySpan<char> text, int alignment)
    {
        int padding = Math.Max(Math.Abs(alignment) - text.Length, 0);
        _text.Append(' ', alignment > 0 ? padding : 0).Append(text).Append(' ', alignment < 0 ? padding : 0);
        _holesLeft--;
        return this;
    }

    public Interpolation AddHole<T>(T value, int alignment, string? format)
    {
        if (value is string or (IFormattable and not FormattableString))
        {
            _text.Append(ValueText.Of(value, new(Culture: null, alignment, format)));
        }
        else
        {
            Add(Values.InLine(value, new(Culture: null, alignment, format)));
        }

        _holesLeft--;
        return this;
    }

    /// <summary>
    /// The string if no hole held a node, and otherwise a <see cref="Phrase"/>. This object must not be used
    /// afterwards.
    /// </summary>
    public object Finish()
    {
        object result;
        if (_nodes.Count == 0)
        {
            result = _text.ToString();
        }
        else
        {
            FlushText();
            result = new Phrase([.. _nodes]);
        }

        bool isSmall = _text.Capacity <= MostCharactersKept && _nodes.Capacity <= MostCharactersKept;
        _text.Clear();
        _nodes.Clear();
        _spare = isSmall ? this : null;
        return result;
    }

    private void Add(object content)
    {
        if (content is string text)
        {
            _text.Append(text);
        }
        else
        {
            FlushText();
            _nodes.AddRange(Content.ToFlow(content));
        }
    }

    private void FlushText()
    {
        if (_text.Length > 0)
        {
            _nodes.Add(new Text(_text.ToString()));
            _text.Clear();
        }
    }
}

/// <summary>
/// A line that holds nodes, such as an interpolated string. Like any string, it is a paragraph of its own among blocks.
/// </summary>
internal sealed record Phrase(Node[] Nodes);
