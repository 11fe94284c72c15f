using System.Runtime.InteropServices;

namespace Markwright.Highlighting;

/// <summary>A theme's rules, and TextMate's way to choose among them: the innermost scope first, then the longest selector.</summary>
internal sealed class Palette
{
    /// <summary>The rules by the last scope of their selector, the strongest first.</summary>
    private readonly Dictionary<string, List<Rule>> _rules = [];

    public string? Foreground { get; private set; }

    public string? Background { get; private set; }

    public IEnumerable<string> Colours => _rules.Values
        .SelectMany(rules => rules)
        .Select(rule => rule.Colour)
        .OfType<string>()
        .Distinct()
        .Order(StringComparer.Ordinal);

    public void SetDefaults(string? foreground, string? background)
    {
        Foreground = AsColour(foreground) ?? Foreground;
        Background = AsColour(background) ?? Background;
    }

    /// <param name="selectors">Such as <c>comment, string variable</c>.</param>
    /// <param name="colour">The colour, or null to leave it to other rules.</param>
    /// <param name="fontStyle">Such as <c>bold italic</c>, or null to leave it to other rules.</param>
    public void Add(string selectors, string? colour, string? fontStyle)
    {
        FontStyles? font = fontStyle is null ? null : AsFont(fontStyle);
        foreach (string selector in selectors.Split(','))
        {
            string[] scopes = selector.Split([' ', '>'], StringSplitOptions.RemoveEmptyEntries);
            if (scopes is [.., string scope])
            {
                string[] parents = [.. scopes.SkipLast(1)];
                _rules.TryAdd(scope, []);
                List<Rule> rules = _rules[scope];
                int stronger = rules.Count(rule => rule.Parents.Length > parents.Length);
                rules.Insert(stronger, new(parents, AsColour(colour), font));
            }
        }
    }

    /// <param name="scopes">A token's scopes, outermost first.</param>
    public Look Find(ReadOnlySpan<string> scopes)
    {
        string? colour = null;
        FontStyles? font = null;
        for (int depth = scopes.Length - 1; depth >= 0 && (colour is null || font is null); depth--)
        {
            for (ReadOnlySpan<char> scope = scopes[depth]; !scope.IsEmpty; scope = WithoutLastPart(scope))
            {
                foreach (Rule rule in RulesFor(scope))
                {
                    if (LiesIn(scopes[..depth], rule.Parents))
                    {
                        colour ??= rule.Colour;
                        font ??= rule.Font;
                    }
                }
            }
        }

        return new(colour == Foreground ? null : colour, font ?? FontStyles.None);
    }

    /// <summary><c>string.quoted</c> for <c>string.quoted.double</c>, and nothing for <c>string</c>.</summary>
    private static ReadOnlySpan<char> WithoutLastPart(ReadOnlySpan<char> scope) => scope[..Math.Max(scope.LastIndexOf('.'), 0)];

    /// <summary>Whether the scopes hold the parents in their order, with any others between.</summary>
    private static bool LiesIn(ReadOnlySpan<string> scopes, ReadOnlySpan<string> parents)
    {
        foreach (string scope in scopes)
        {
            if (parents is [string parent, ..] && Matches(scope, parent))
            {
                parents = parents[1..];
            }
        }

        return parents.IsEmpty;
    }

    private static bool Matches(string scope, string selector) =>
        scope.StartsWith(selector, StringComparison.Ordinal) && scope.AsSpan(selector.Length) is [] or ['.', ..];

    private static FontStyles AsFont(string words)
    {
        FontStyles font = FontStyles.None;
        foreach (string word in words.Split(' '))
        {
            font |= Enum.TryParse(word, ignoreCase: true, out FontStyles one) ? one : FontStyles.None;
        }

        return font;
    }

    // A colour ends up in CSS and in a class name, so nothing else may pass for one.
    private static string? AsColour(string? text) =>
        text is ['#', .. { Length: 3 or 4 or 6 or 8 } digits] && digits.All(char.IsAsciiHexDigit) ? text.ToLowerInvariant() : null;

    private ReadOnlySpan<Rule> RulesFor(ReadOnlySpan<char> scope)
    {
        _rules.TryGetValue(scope.ToString(), out List<Rule>? rules);
        return CollectionsMarshal.AsSpan(rules);
    }

    private sealed record Rule(string[] Parents, string? Colour, FontStyles? Font);
}
