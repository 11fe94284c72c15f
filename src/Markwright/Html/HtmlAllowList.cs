using Markwright.Grammar;
using Markwright.Html.Markup;
using Markwright.Syntax;

namespace Markwright.Html;

/// <summary>
/// What <see cref="RawHtml.Sanitize"/> keeps of raw HTML. Names match in any letter case. The default is about what
/// github.com keeps.
/// </summary>
public sealed record HtmlAllowList
{
    /// <summary>These run code, change the whole page, or make a browser read what follows by other rules.</summary>
    private const string ForbiddenTags =
        "applet base basefont bgsound body embed form frame frameset head html image isindex keygen link math meta nobr noembed "
        + "noframes noscript object optgroup option param plaintext script select style svg template textarea title xmp";

    private const string DefaultAttributeNames =
        "abbr align alt aria-describedby aria-hidden aria-label aria-labelledby border cellpadding cellspacing cite clear colspan "
        + "datetime dir headers height href hreflang hspace id lang loading media name nowrap open reversed rowspan scope sizes span "
        + "src srcset start title type valign value vspace width";

    private static readonly ValueList<string> DefaultTags =
        new((Vocabulary.SafeTagNames + " picture source").Split(' '));
    private static readonly ValueList<string> DefaultAttributes = new(DefaultAttributeNames.Split(' '));
    private static readonly ValueList<string> DefaultSchemes = new(["http", "https", "mailto", "irc", "ircs", "xmpp"]);

    /// <summary>The lists that apply when none are given.</summary>
    public static HtmlAllowList Default => new();

    /// <summary>The elements that are kept. Any other loses its tags and keeps its text.</summary>
    /// <exception cref="ArgumentException">A name is not valid, or is one that cannot be made safe, such as <c>script</c>.</exception>
    public IReadOnlyList<string> Tags { get; init => field = Check(value, CanAllowTag, nameof(Tags)); } = DefaultTags;

    /// <summary>The attributes that are kept, on any element that is.</summary>
    /// <exception cref="ArgumentException">A name is not valid, or is one that runs a script, such as <c>onclick</c>.</exception>
    public IReadOnlyList<string> Attributes { get; init => field = Check(value, CanAllowAttribute, nameof(Attributes)); } =
        DefaultAttributes;

    /// <summary>
    /// The schemes that a URL in raw HTML may have, without their colon. Relative URLs are always kept, and dangerous ones
    /// also need <see cref="HtmlOptions.AllowDangerousUrls"/>.
    /// </summary>
    /// <exception cref="ArgumentException">A name is not a scheme.</exception>
    public IReadOnlyList<string> Schemes { get; init => field = Check(value, Uri.CheckSchemeName, nameof(Schemes)); } =
        DefaultSchemes;

    private static bool CanAllowTag(string tag) =>
        HtmlSyntax.IsTagName(tag) && !ForbiddenTags.Split(' ').Contains(tag, StringComparer.OrdinalIgnoreCase);

    private static bool CanAllowAttribute(string name) =>
        HtmlSyntax.IsAttributeName(name)
        && !name.StartsWith("on", StringComparison.OrdinalIgnoreCase)
        && !name.Equals("srcdoc", StringComparison.OrdinalIgnoreCase);

    private static ValueList<string> Check(IReadOnlyList<string> names, Func<string, bool> canAllow, string list)
    {
        ValueList<string> copy = Require.List(names, list);
        foreach (string name in copy)
        {
            if (!canAllow(name))
            {
                throw new ArgumentException($"\"{name}\" cannot be in {list}: it is no valid name, or cannot be made safe.", list);
            }
        }

        return copy;
    }
}
