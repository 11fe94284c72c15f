using System.Globalization;
using Markwright.Import.Styles;

namespace Markwright.Import.Pages;

/// <summary>An element of a page, with what the <see cref="Survey"/> has found out about it.</summary>
internal class Element(string name) : PageNode
{
    /// <summary>What HTML counts as whitespace. A no-break space is not.</summary>
    public const string Whitespace = " \t\n\r\f";

    /// <summary>Each child may ask about its parent's attributes, so later ones are not looked at.</summary>
    public const int MostAttributes = 200;

    private static readonly char[] WordSeparators = Whitespace.ToCharArray();

    /// <summary>Its tag, in lower case.</summary>
    public string Name { get; } = name;

    public PageAttribute[] Attributes { get; set; } = [];

    public List<PageNode> Children { get; } = [];

    public string[] Classes { get; set; } = [];

    public Style Style { get; set; } = Style.Empty;

    public Role Roles { get; set; }

    public string? Id => this["id"];

    public bool IsHeading => Name is ['h', >= '1' and <= '6'];

    public bool IsShown => !Is(Role.Hidden | Role.Removed);

    /// <summary>Whether it has no attribute but those that a Markdown renderer writes on a block.</summary>
    public bool IsBare => Attributes is [] or [{ Name: "align" }];

    /// <summary>The value of an attribute, or null if there is none.</summary>
    public string? this[string attribute]
    {
        get
        {
            int index = IndexOf(attribute);
            return index < 0 ? null : Attributes[index].Value.ToString();
        }
    }

    public static string[] WordsOf(string text) => text.Split(WordSeparators, StringSplitOptions.RemoveEmptyEntries);

    /// <summary>Whether it has any of the roles.</summary>
    public bool Is(Role roles) => (Roles & roles) != 0;

    public bool Has(string attribute) => IndexOf(attribute) >= 0;

    /// <summary>Whether an attribute has a value, in any letter case.</summary>
    public bool Has(string attribute, string value) =>
        ValueOf(attribute).Equals(value, StringComparison.OrdinalIgnoreCase);

    /// <summary>The value of an attribute, which is empty if there is none.</summary>
    public ReadOnlySpan<char> ValueOf(string attribute)
    {
        int index = IndexOf(attribute);
        return index < 0 ? [] : Attributes[index].Value.Span;
    }

    /// <summary>The value of an attribute, or null if there is none or it is blank.</summary>
    public string? Filled(string attribute) => ValueOf(attribute).IsWhiteSpace() ? null : this[attribute];

    public int? Integer(string attribute) =>
        int.TryParse(this[attribute], NumberStyles.Integer, CultureInfo.InvariantCulture, out int number)
            ? number
            : null;

    /// <summary>Whether it has any of the classes.</summary>
    public bool HasClass(params ReadOnlySpan<string> names)
    {
        foreach (string own in Classes)
        {
            foreach (string name in names)
            {
                if (own == name)
                {
                    return true;
                }
            }
        }

        return false;
    }

    /// <summary>The rest of its first class that starts with a prefix: <c>cs</c> for <c>language-cs</c>.</summary>
    public string? ClassAfter(string prefix)
    {
        foreach (string own in Classes)
        {
            if (own.Length > prefix.Length && own.StartsWith(prefix, StringComparison.Ordinal))
            {
                return own[prefix.Length..];
            }
        }

        return null;
    }

    private int IndexOf(string attribute)
    {
        PageAttribute[] attributes = Attributes;
        for (int index = 0; index < attributes.Length && index < MostAttributes; index++)
        {
            if (attributes[index].Name == attribute)
            {
                return index;
            }
        }

        return -1;
    }
}
