using System.Runtime.InteropServices;

namespace Markwright.Highlighting;

/// <summary>A theme's rules, and TextMate's way to choose among them: the innermost scope first, then the longest selector.</summary>
internal sealed class Palette
{
    /// <summary>The rules by the last scope of their selector, the strongest first.</summary>
    private readonly Dictionary<string, List<Rule>> _rules = [];

    public string? Foreground { get; private set; }

    public string? Background { get; private set; }

    public IEnumerable<string> Colours => _rules.Values.SelectMany(rules => rules).Select(rule => rule.Colour).OfType<string>().Distinct().Order(StringComparer.Ordinal);

    public void SetDefaults(string? foreground, string? background) =>
        (Foreground, Background) = (AsColour(foreground) ?? Foreground, AsColour(background) ?? Background);

    /// <param name="selectors">Such as <c>comment, string variable</c>.</param>
    /// <param name="colour">The colour, or null to leave it to other rules.</param>
    /// <param name="fontStyle">Such as <c>bold italic</c>, or null to leave it to other rules.</param>
    public void Add(string selectors, string? colour, string? fontStyle)
    {
        FontStyles? font = fontStyle?.Split(' ').Aggregate(FontStyles.None, (all, word) => all | (Enum.TryParse(word, ignoreCase: true, out FontStyles one) ? one : 0));
        foreach (string selector in selectors.Split(','))
        {
            if (selector.Split([' ', '>'], StringSplitOptions.RemoveEmptyEntries) is [.. var parents, string scope])
            {
                List<Rule> rules = CollectionsMarshal.GetValueRefOrAddDefault(_rules, scope, out _) ??= [];
                rules.Insert(rules.Count(rule => rule.Parents.Length > parents.Length), new(parents, AsColour(colour), font));
            }
        }
    }

    /// <param name="scopes">A token's scopes, outermost first.</param>
    public Look Find(ReadOnlySpan<string> scopes)
    {
        var byScope = _rules.GetAlternateLookup<ReadOnlySpan<char>>();
        (string? colour, FontStyles? font) = (null, null);
        for (int depth = scopes.Length - 1; depth >= 0 && (colour is null || font is null); depth--)
        {
            for (ReadOnlySpan<char> scope = scopes[depth]; !scope.IsEmpty; scope = scope[..Math.Max(scope.LastIndexOf('.'), 0)])
            {
                foreach (Rule rule in byScope.TryGetValue(scope, out List<Rule>? rules) ? CollectionsMarshal.AsSpan(rules) : [])
                {
                    if (LiesIn(scopes[..depth], rule.Parents))
                    {
                        (colour, font) = (colour ?? rule.Colour, font ?? rule.Font);
                    }
                }
            }
        }

        return new(colour == Foreground ? null : colour, font ?? FontStyles.None);
    }

    private static bool LiesIn(ReadOnlySpan<string> scopes, ReadOnlySpan<string> parents)
    {
        foreach (string scope in scopes)
        {
            if (parents is [string parent, ..] && scope.StartsWith(parent, StringComparison.Ordinal) && scope.AsSpan(parent.Length) is [] or ['.', ..])
            {
                parents = parents[1..];
            }
        }

        return parents.IsEmpty;
    }

    // A colour ends up in CSS and in a class name, so nothing else may pass for one.
    private static string? AsColour(string? text) =>
        text is ['#', .. { Length: 3 or 4 or 6 or 8 } digits] && digits.All(char.IsAsciiHexDigit) ? text.ToLowerInvariant() : null;

    private sealed record Rule(string[] Parents, string? Colour, FontStyles? Font);
}
