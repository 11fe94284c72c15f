namespace Markwright.Html.Markup;

/// <summary>
/// The elements and attributes that a node may ask for where raw HTML is not allowed. None runs a script, styles or
/// submits.
/// </summary>
internal static class Vocabulary
{
    /// <summary>The elements of text, lists, tables, links and images.</summary>
    public const string SafeTagNames =
        "a abbr b bdi bdo blockquote br caption cite code col colgroup dd del details dfn div dl dt em figcaption figure h1 h2 h3 h4 "
        + "h5 h6 hr i img ins kbd li mark ol p pre q rp rt ruby s samp small span strike strong sub summary sup table tbody td tfoot "
        + "th thead time tr tt u ul var wbr";

    private static readonly HashSet<string> SafeTags = SetOf(SafeTagNames);

    private static readonly HashSet<string> SafeAttributes = SetOf(
        "align alt cite class colspan datetime dir headers height hidden href hreflang id lang loading open reversed role rowspan "
        + "scope span src start title translate width");

    private static readonly HashSet<string> UrlAttributes = SetOf("action background cite formaction href longdesc ping poster src");

    /// <summary>Knockout, htmx, AngularJS and Datastar run the values of these.</summary>
    private static readonly string[] ScriptedData = ["data-bind", "data-hx-", "data-ng-", "data-on"];

    public static bool IsSafeTag(string tag) => SafeTags.Contains(tag);

    public static bool HoldsUrl(string attribute) => UrlAttributes.Contains(attribute);

    public static bool IsSafeAttribute(string name) => SafeAttributes.Contains(name) || IsInertData(name);

    private static bool IsInertData(string name) =>
        (StartsWith(name, "aria-") || StartsWith(name, "data-"))
        && !name.Contains(':')
        && !Array.Exists(ScriptedData, prefix => StartsWith(name, prefix));

    private static bool StartsWith(string name, string prefix) =>
        name.StartsWith(prefix, StringComparison.OrdinalIgnoreCase);

    private static HashSet<string> SetOf(string names) => new(names.Split(' '), StringComparer.OrdinalIgnoreCase);
}
