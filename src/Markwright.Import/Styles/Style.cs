using System.Globalization;

namespace Markwright.Import.Styles;

/// <summary>The properties of CSS that can matter to Markdown.</summary>
internal enum Property
{
    Display,
    Visibility,
    FontWeight,
    FontStyle,
    FontFamily,
    TextDecoration,
    VerticalAlign,
    WhiteSpace,
    TextAlign,
    MarginLeft,
    UserSelect,
    ListStyle,
    Width,
    Height,
}

/// <summary>Declarations of CSS. Values are in lower case and without <c>!important</c>.</summary>
internal sealed class Style
{
    private const int PropertyCount = (int)Property.Height + 1;

    private static readonly string[] MonospaceFonts =
        ["mono", "courier", "consol", "menlo", "monaco", " code", "typewriter"];

    /// <summary>Null if it sets none of the properties.</summary>
    private readonly string?[]? _values;
    private readonly string _declarations;

    private Style(string?[]? values, string declarations)
    {
        _values = values;
        _declarations = declarations;
        HasVendorProperty = declarations.Contains("mso-", StringComparison.Ordinal);
        IsMonospace = this[Property.FontFamily] is { } fonts && StartsWithMonospace(fonts);
    }

    public static Style Empty { get; } = new(null, "");

    public bool IsEmpty => _values is null;

    public bool IsMonospace { get; }

    /// <summary>Whether it has a property such as <c>mso-list</c>, which only <see cref="Find"/> sees.</summary>
    public bool HasVendorProperty { get; }

    /// <summary>Whether line endings are shown, or null if it does not say.</summary>
    public bool? KeepsLines => this[Property.WhiteSpace] switch
    {
        null or "inherit" => null,
        string value => value is "pre" or "pre-wrap" or "pre-line" or "break-spaces",
    };

    /// <summary>The left margin in points.</summary>
    public double? Indent => PointsOf(this[Property.MarginLeft]);

    public string? this[Property property] => _values?[(int)property];

    public static Style Parse(string declarations)
    {
        declarations = declarations.ToLowerInvariant();
        string?[] values = new string?[PropertyCount];
        for (ReadOnlySpan<char> rest = declarations; !rest.IsEmpty;)
        {
            ReadOnlySpan<char> name = TakeDeclaration(ref rest, out ReadOnlySpan<char> value);
            Set(values, name, value);
        }

        return new(Array.Exists(values, value => value is not null) ? values : null, declarations);
    }

    /// <summary>
    /// A length in points, or null if it is none or is relative to the page. A bare number is pixels.
    /// </summary>
    public static double? PointsOf(string? length)
    {
        if (length is null)
        {
            return null;
        }

        string digits = length.TrimEnd('p', 't', 'x', 'i', 'n', 'c', 'm', 'e', 'r');
        double? unit = length.AsSpan(digits.Length) switch
        {
            "pt" => 1,
            "px" or "" => 0.75,
            "in" => 72,
            "cm" => 72 / 2.54,
            "mm" => 72 / 25.4,
            "em" or "rem" => 12,
            _ => null,
        };
        bool isNumber = double.TryParse(digits, NumberStyles.Float, CultureInfo.InvariantCulture, out double number);
        return isNumber ? number * unit : null;
    }

    /// <summary>The last value of any property in a <c>style</c> attribute. It is empty if there is none.</summary>
    public ReadOnlySpan<char> Find(string property)
    {
        ReadOnlySpan<char> found = [];
        ReadOnlySpan<char> rest = _declarations;
        if (!rest.Contains(property, StringComparison.Ordinal))
        {
            return found;
        }

        while (!rest.IsEmpty)
        {
            ReadOnlySpan<char> name = TakeDeclaration(ref rest, out ReadOnlySpan<char> value);
            found = name.SequenceEqual(property) ? value : found;
        }

        return found;
    }

    /// <summary>This style, and the values of a weaker one where this has none.</summary>
    public Style Over(Style weaker)
    {
        if (weaker._values is null)
        {
            return this;
        }

        string?[] values = new string?[PropertyCount];
        for (int index = 0; index < PropertyCount; index++)
        {
            values[index] = _values?[index] ?? weaker._values[index];
        }

        return new(values, _declarations);
    }

    /// <summary>Only the values that pass a test.</summary>
    public Style Where(Func<Property, string, bool> keeps)
    {
        string?[]? values = _values
            ?.Select((value, index) => value is not null && keeps((Property)index, value) ? value : null)
            .ToArray();
        return values is not null && Array.Exists(values, value => value is not null) ? new(values, "") : Empty;
    }

    /// <summary>Takes <c>a: b;</c> off the start of the text, and returns the name.</summary>
    private static ReadOnlySpan<char> TakeDeclaration(
        scoped ref ReadOnlySpan<char> text, out ReadOnlySpan<char> value)
    {
        int end = text.IndexOf(';');
        ReadOnlySpan<char> declaration = end < 0 ? text : text[..end];
        text = end < 0 ? [] : text[(end + 1)..];

        int colon = declaration.IndexOf(':');
        value = declaration[(colon + 1)..];
        int priority = value.IndexOf('!');
        value = (priority < 0 ? value : value[..priority]).Trim();
        return colon < 0 ? [] : declaration[..colon].Trim();
    }

    private static void Set(string?[] values, ReadOnlySpan<char> name, ReadOnlySpan<char> value)
    {
        if (PropertyNamed(name) is Property property)
        {
            values[(int)property] = value.ToString();
        }
        else if (name is "margin")
        {
            // One value is for all sides, two or three have the left second, and four have it last.
            string[] sides = value.ToString().Split([' '], StringSplitOptions.RemoveEmptyEntries);
            values[(int)Property.MarginLeft] = sides.Length is 2 or 3 ? sides[1] : sides.LastOrDefault();
        }
        else if (name is "font")
        {
            SetFont(values, value);
        }
    }

    /// <summary>In <c>italic bold 12px Menlo</c> the size parts the style from the family.</summary>
    private static void SetFont(string?[] values, ReadOnlySpan<char> font)
    {
        int size = font.IndexOfAnyInRange('0', '9');
        if (size < 0)
        {
            return;
        }

        ReadOnlySpan<char> before = font[..size];
        values[(int)Property.FontFamily] = font[size..].ToString();
        values[(int)Property.FontWeight] = before.Contains("bold", StringComparison.Ordinal) ? "bold" : null;
        values[(int)Property.FontStyle] = before.Contains("italic", StringComparison.Ordinal) ? "italic" : null;
    }

    private static Property? PropertyNamed(ReadOnlySpan<char> name) => name switch
    {
        "display" => Property.Display,
        "visibility" => Property.Visibility,
        "font-weight" => Property.FontWeight,
        "font-style" => Property.FontStyle,
        "font-family" => Property.FontFamily,
        "text-decoration" or "text-decoration-line" => Property.TextDecoration,
        "vertical-align" => Property.VerticalAlign,
        "white-space" => Property.WhiteSpace,
        "text-align" => Property.TextAlign,
        "margin-left" => Property.MarginLeft,
        "user-select" or "-webkit-user-select" or "-moz-user-select" => Property.UserSelect,
        "list-style" or "list-style-type" => Property.ListStyle,
        "width" => Property.Width,
        "height" => Property.Height,
        _ => null,
    };

    /// <summary>A list of fonts may end in a fallback that is never used. "Monotype Corsiva" is handwriting.</summary>
    public static bool StartsWithMonospace(string fonts)
    {
        string first = fonts.Split([','], 2)[0];
        return Array.Exists(MonospaceFonts, font => first.Contains(font, StringComparison.OrdinalIgnoreCase))
            && !first.Contains("monotype", StringComparison.OrdinalIgnoreCase);
    }
}
