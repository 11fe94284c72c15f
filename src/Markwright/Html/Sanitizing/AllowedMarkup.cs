using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using Markwright.Buffers;
using Markwright.Grammar;

namespace Markwright.Html.Sanitizing;

/// <summary>
/// An allow-list, ready for look-ups. The names that it gives back are its own, so none is copied from a document.
/// </summary>
internal sealed class AllowedMarkup
{
    private static readonly ConditionalWeakTable<HtmlAllowList, AllowedMarkup> Compiled = new();

    private readonly NameTable<Element> _elements;
    private readonly NameTable<string> _attributes;
    private readonly NameTable<string> _schemes;

    private AllowedMarkup(HtmlAllowList list)
    {
        _elements = new(list.Tags.Select(Unicode.ToLower), Element.Named);
        _attributes = new(list.Attributes.Select(Unicode.ToLower), name => name);
        _schemes = new(list.Schemes, name => name);
    }

    /// <summary>All options have an allow-list of their own, and those that are the default share one table.</summary>
    public static AllowedMarkup Of(HtmlAllowList list)
    {
        HtmlAllowList shared = MarkdownOptions.Shared.Html.AllowList;
        return Compiled.GetValue(list == shared ? shared : list, static list => new(list));
    }

    public bool TryGetElement(ReadOnlySpan<char> tag, [NotNullWhen(true)] out Element? element) =>
        _elements.TryGetValue(tag, out element);

    public bool TryGetAttribute(ReadOnlySpan<char> name, [NotNullWhen(true)] out string? known) =>
        _attributes.TryGetValue(name, out known);

    /// <summary>
    /// Whether the URL is relative or has a listed scheme. Whatever stands before an early colon counts as one.
    /// </summary>
    public bool AllowsUrl(ReadOnlySpan<char> url)
    {
        int stop = url.IndexOfAny(":/?#");
        bool isRelative = stop < 0 || url[stop] != ':';
        return isRelative || _schemes.Contains(url[..stop]);
    }
}
