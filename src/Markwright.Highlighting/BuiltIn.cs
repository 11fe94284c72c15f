using System.Text;
using TextMateSharp.Grammars;
using TextMateSharp.Internal.Types;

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

    /// <summary>A new copy of the grammar with a scope name, or null.</summary>
    public static IRawGrammar? LoadGrammar(string scope)
    {
        IRawGrammar? grammar = Resources.GetGrammar(scope);

        // This grammar names only the ends of a comment, which leaves its text plain.
        if (scope == "text.xml")
        {
            foreach (IRawRule comment in grammar?.GetRepository().GetProp("comments")?.GetPatterns() ?? [])
            {
                comment.SetName("comment.block.xml");
            }
        }

        return grammar;
    }

    private static Dictionary<string, Tokenizer> IndexLanguages()
    {
        Dictionary<string, Tokenizer> index = new(StringComparer.OrdinalIgnoreCase);
        List<Language> languages = Resources.GetAvailableLanguages().FindAll(HasGrammar);
        foreach (Language language in languages)
        {
            index.TryAdd(language.Id, new(Resources.GetScopeByLanguageId(language.Id), LoadGrammar));
        }

        foreach ((string alias, string language) in MoreAliases)
        {
            index[alias] = index[language];
        }

        // Any language's alias wins over another's file extension.
        AddNames(language => language.Aliases);
        AddNames(language => language.Extensions?.Select(extension => extension.TrimStart('.')));
        return index;

        void AddNames(Func<Language, IEnumerable<string>?> namesOf)
        {
            foreach (Language language in languages)
            {
                foreach (string name in namesOf(language) ?? [])
                {
                    index.TryAdd(name, index[language.Id]);
                }
            }
        }
    }

    private static bool HasGrammar(Language language) => Resources.GetScopeByLanguageId(language.Id) is not null;
}
