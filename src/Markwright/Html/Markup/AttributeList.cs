using System.Text;

namespace Markwright.Html.Markup;

/// <summary>
/// The attributes of one start tag, where they come from several places. Each name appears once. Values are escaped.
/// </summary>
internal sealed class AttributeList
{
    private readonly List<(string Name, List<string> Values)> _items = [];
    private readonly Dictionary<string, List<string>> _byName = new(StringComparer.OrdinalIgnoreCase);

    public int Count => _items.Count;

    /// <summary>The attributes in the order of their first mention. A null value is none.</summary>
    public (string Name, string? Value) this[int index] =>
        (_items[index].Name, Join(_items[index].Name, _items[index].Values));

    /// <summary>
    /// Adds a value to those of <c>class</c>, <c>rel</c> or <c>style</c>. Any other attribute keeps its first value,
    /// unless this one replaces it.
    /// </summary>
    public void Add(string name, string? value, bool replaces = false)
    {
        if (!_byName.TryGetValue(name, out List<string>? values))
        {
            values = [];
            _byName.Add(name, values);
            _items.Add((name, values));
        }
        else if (!IsWordList(name) && !IsStyle(name))
        {
            if (!replaces)
            {
                return;
            }

            values.Clear();
        }

        if (value is not null)
        {
            values.Add(value);
        }
    }

    public void Clear()
    {
        // Clearing a dictionary takes as long as its largest size, which one heading with a million attributes would
        // leave behind.
        foreach ((string name, _) in _items)
        {
            _byName.Remove(name);
        }

        _items.Clear();
    }

    private static string? Join(string name, List<string> values) => values switch
    {
        [] => null,
        [string only] => only,
        _ when IsStyle(name) => JoinStyles(values),
        _ => string.Join(' ', values.SelectMany(value => value.Split(' ', StringSplitOptions.RemoveEmptyEntries)).Distinct()),
    };

    private static string JoinStyles(List<string> styles)
    {
        StringBuilder joined = new(styles[0]);
        for (int index = 1; index < styles.Count; index++)
        {
            joined.Append(styles[index - 1].EndsWith(';') ? "" : ";").Append(styles[index]);
        }

        return joined.ToString();
    }

    private static bool IsWordList(string name) =>
        Ascii.EqualsIgnoreCase(name, "class") || Ascii.EqualsIgnoreCase(name, "rel");

    private static bool IsStyle(string name) => Ascii.EqualsIgnoreCase(name, "style");
}
