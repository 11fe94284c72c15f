using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using Markwright.Grammar;

namespace Markwright.Html.Sanitizing;

/// <summary>
/// An allow-list, ready for look-ups. The names that it gives back are its own, so none is copied from a document.
/// </summary>
internal sealed class AllowedMarkup
{
    private static readonly ConditionalWeakTable<HtmlAllowList, AllowedMarkup> Compiled = [];

    private readonly Dictionary<string, Element>.AlternateLookup<ReadOnlySpan<char>> _elements;
    private readonly HashSet<string>.AlternateLookup<ReadOnlySpan<char>> _attributes;
    private readonly HashSet<string>.AlternateLookup<ReadOnlySpan<char>> _schemes;

    private AllowedMarkup(HtmlAllowList list)
    {
        _elements = SetOf(list.Tags)
            .ToDictionary(tag => tag, Element.Named, StringComparer.OrdinalIgnoreCase)
            .GetAlternateLookup<ReadOnlySpan<char>>();
        _attributes = SetOf(list.Attributes).GetAlternateLookup<ReadOnlySpan<char>>();
        _schemes = SetOf(list.Schemes).GetAlternateLookup<ReadOnlySpan<char>>();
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

    private static HashSet<string> SetOf(IEnumerable<string> names) =>
        new(names.Select(name => Unicode.ToLower(name)), StringComparer.OrdinalIgnoreCase);
}
