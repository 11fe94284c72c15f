using System.Collections.Concurrent;
using System.Runtime.InteropServices;
using Markwright.Html;

namespace Markwright.Highlighting;

/// <summary>
/// Colours code with the grammars and themes that Visual Studio Code uses. Set it as <see cref="HtmlOptions.Highlighter"/>.
/// It is safe to share between threads, and each grammar is loaded once in a process, when it is first needed.
/// </summary>
public sealed class TextMateHighlighter : CodeHighlighter
{
    private readonly HighlightOptions _options;
    private readonly Palette _light;
    private readonly Palette? _dark;
    private readonly ConcurrentDictionary<(Look Light, Look? Dark), CodeStyle> _styles = [];

    /// <summary>Creates a highlighter.</summary>
    public TextMateHighlighter(HighlightOptions? options = null)
    {
        _options = options ?? new();
        _light = (_options.Theme ?? HighlightTheme.Light).Palette;
        HighlightTheme? defaultDark = _options.Theme is null ? HighlightTheme.Dark : null;
        _dark = (_options.DarkTheme ?? defaultDark)?.Palette;
        BlockStyle = _options.InlineStyles ? Css.InlineBlock(_light, _dark ?? _light) : new(Css.BlockClass);
        Stylesheet = _options.InlineStyles ? "" : Css.Stylesheet(_light, _dark);
    }

    /// <summary>The names of the built-in languages. Their aliases and file extensions work too.</summary>
    public static IReadOnlyList<string> Languages => field ??=
    [
        .. BuiltIn.Resources.GetAvailableLanguages()
            .Select(language => language.Id)
            .Where(BuiltIn.Languages.ContainsKey)
            .Distinct()
            .Order(StringComparer.Ordinal),
    ];

    /// <summary>The CSS for this highlighter's themes, which a page embeds. It is empty with inline styles.</summary>
    public override string Stylesheet { get; }

    /// <inheritdoc/>
    public override CodeStyle BlockStyle { get; }

    /// <summary>The coloured parts of the code, or null if the language is unknown or the code is past a limit in the options.</summary>
    /// <param name="code">The lines, each ending in <c>\n</c>.</param>
    /// <param name="language">
    /// A name, alias or file extension. Anything from a <c>,</c>, <c>:</c> or <c>{</c> on is ignored, as in <c>rust,no_run</c>.
    /// </param>
    public override IReadOnlyList<CodeToken>? Highlight(string code, string language)
    {
        ArgumentNullException.ThrowIfNull(code);
        ArgumentNullException.ThrowIfNull(language);
        List<CodeToken> tokens = [];
        return Tokenize(Find(language), code, from: default, tokens) is null ? null : tokens;
    }

    /// <inheritdoc/>
    public override LineHighlighter StartLines(string language)
    {
        ArgumentNullException.ThrowIfNull(language);
        return new Lines(this, Find(language), place: default);
    }

    private static void Add(List<CodeToken> tokens, CodeToken token)
    {
        if (tokens is [.., var last] && last.Style == token.Style && last.Start + last.Length == token.Start)
        {
            tokens[^1] = last with { Length = last.Length + token.Length };
        }
        else if (token.Style != default)
        {
            tokens.Add(token);
        }
    }

    private Tokenizer.Place? Tokenize(Tokenizer? tokenizer, string code, Tokenizer.Place from, List<CodeToken> tokens)
    {
        return tokenizer?.Tokenize(code, from, _options, AddToken);

        void AddToken(int start, int length, List<string> scopes) =>
            Add(tokens, new(start, length, StyleOf(CollectionsMarshal.AsSpan(scopes))));
    }

    private Tokenizer? Find(string language)
    {
        string name = language.Split([',', ':', '{'], 2)[0];
        HighlightGrammar? own = _options.Grammars.FirstOrDefault(grammar => grammar.Names.Contains(name, StringComparer.OrdinalIgnoreCase));
        return own?.Tokenizer ?? BuiltIn.Languages.GetValueOrDefault(name);
    }

    private CodeStyle StyleOf(ReadOnlySpan<string> scopes)
    {
        Look light = _light.Find(scopes);
        Look? dark = _dark?.Find(scopes);
        return _styles.GetOrAdd((light, dark), static (looks, self) => self.Spell(looks.Item1, looks.Item2), this);
    }

    private CodeStyle Spell(Look light, Look? dark) =>
        _options.InlineStyles ? Css.Inline(light, dark) : Css.Classes(light, dark ?? default);

    private sealed class Lines(TextMateHighlighter owner, Tokenizer? tokenizer, Tokenizer.Place place) : LineHighlighter
    {
        public override LineHighlighter? Highlight(string line, ICollection<CodeToken> tokens)
        {
            ArgumentNullException.ThrowIfNull(line);
            ArgumentNullException.ThrowIfNull(tokens);

            // A line that overruns goes on adding to its list from another thread, so that list is not the caller's.
            List<CodeToken> found = [];
            if (owner.Tokenize(tokenizer, line, place, found) is not { } next)
            {
                return null;
            }

            found.ForEach(tokens.Add);
            return new Lines(owner, tokenizer, next);
        }
    }
}
