using System.Text;
using TextMateSharp.Grammars;

namespace Markwright.Highlighting;

/// <summary>The grammars and themes that come with TextMateSharp. Their index is read on first use.</summary>
internal static class BuiltIn
{
    /// <summary>Names that are common after a fence, which the grammars do not claim.</summary>
    private static readonly (string Alias, string Language)[] MoreAliases =
    [
        ("shell", "shellscript"), ("golang", "go"), ("objc", "objective-c"), ("make", "makefile"), ("pwsh", "powershell"),
        ("nasm", "x86asm"), ("json5", "jsonc"), ("python3", "python"), ("vbnet", "vb"), ("tex", "latex"),
    ];

    private static readonly Lazy<RegistryOptions> LazyResources = new(() => new(ThemeName.LightPlus));
    private static readonly Lazy<Dictionary<string, Tokenizer>> LazyLanguages = new(IndexLanguages);

    public static RegistryOptions Resources => LazyResources.Value;

    /// <summary>Each language under its name, its aliases and its file extensions, in any letter case.</summary>
    public static IReadOnlyDictionary<string, Tokenizer> Languages => LazyLanguages.Value;

    /// <summary>TextMateSharp reads JSON from nothing else.</summary>
    public static StreamReader ReaderOf(string json) => new(new MemoryStream(Encoding.UTF8.GetBytes(json)));

    private static Dictionary<string, Tokenizer> IndexLanguages()
    {
        Dictionary<string, Tokenizer> index = new(StringComparer.OrdinalIgnoreCase);
        List<Language> languages = Resources.GetAvailableLanguages().FindAll(language => Resources.GetScopeByLanguageId(language.Id) is not null);
        foreach (Language language in languages)
        {
            index.TryAdd(language.Id, new(Resources.GetScopeByLanguageId(language.Id), Resources.GetGrammar));
        }

        foreach ((string alias, string language) in MoreAliases)
        {
            index[alias] = index[language];
        }

        var aliases = languages.SelectMany(language => language.Aliases ?? [], (language, name) => (name, language.Id));
        var extensions = languages.SelectMany(language => language.Extensions ?? [], (language, name) => (name.TrimStart('.'), language.Id));
        foreach ((string name, string id) in aliases.Concat(extensions))
        {
            index.TryAdd(name, index[id]);
        }

        return index;
    }
}
