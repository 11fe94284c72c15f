using AngleSharp.Dom;

namespace Markwright.Import.Pages;

/// <summary>An element's <c>style</c> attribute. Stylesheets are not read.</summary>
internal readonly struct InlineStyle(IElement element)
{
    private static readonly string[] MonospaceFonts = ["mono", "courier", "consol", "menlo", "monaco", " code"];

    private readonly string? _declarations = element.GetAttribute(namespaceUri: null, "style")?.ToLowerInvariant();

    public bool IsEmpty => _declarations is null;

    public bool IsMonospace
    {
        get
        {
            // A list of fonts may end in a fallback that is never used, and "Monotype Corsiva" is handwriting.
            ReadOnlySpan<char> fonts = this["font-family"];
            ReadOnlySpan<char> first = fonts.Contains(',') ? fonts[..fonts.IndexOf(',')] : fonts;
            foreach (string font in MonospaceFonts)
            {
                if (first.Contains(font, StringComparison.Ordinal))
                {
                    return !first.Contains("monotype", StringComparison.Ordinal);
                }
            }

            return false;
        }
    }

    /// <summary>The last value of a property, in lower case and without <c>!important</c>. It is empty if there is none.</summary>
    public ReadOnlySpan<char> this[string property]
    {
        get
        {
            ReadOnlySpan<char> declarations = _declarations;
            ReadOnlySpan<char> value = [];
            if (!declarations.Contains(property, StringComparison.Ordinal))
            {
                return value;
            }

            foreach (Range range in declarations.Split(';'))
            {
                ReadOnlySpan<char> declaration = declarations[range];
                int colon = declaration.IndexOf(':');
                if (colon > 0 && declaration[..colon].Trim().SequenceEqual(property))
                {
                    value = declaration[(colon + 1)..];
                }
            }

            int priority = value.IndexOf('!');
            return (priority < 0 ? value : value[..priority]).Trim();
        }
    }
}
