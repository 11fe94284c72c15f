using TextMateSharp.Internal.Grammars.Reader;
using TextMateSharp.Internal.Types;

namespace Markwright.Highlighting;

/// <summary>A TextMate grammar of your own. It may include the built-in grammars by their scope names.</summary>
public sealed class HighlightGrammar
{
    private HighlightGrammar(string json, string scope, string[] names)
    {
        Names = names;
        Tokenizer = new(scope, wanted => wanted == scope ? Read(json) : BuiltIn.LoadGrammar(wanted));
    }

    /// <summary>The words after a fence that choose it, in any letter case.</summary>
    public IReadOnlyList<string> Names { get; }

    internal Tokenizer Tokenizer { get; }

    /// <summary>
    /// Reads the text of a <c>.tmLanguage.json</c> file. Its patterns are compiled on first use, and an invalid one then
    /// throws <see cref="ArgumentException"/>.
    /// </summary>
    /// <param name="json">The grammar.</param>
    /// <param name="names">The words after a fence that choose it.</param>
    /// <exception cref="FormatException">The text is not a grammar in JSON with a <c>scopeName</c>.</exception>
    public static HighlightGrammar FromJson(string json, params IEnumerable<string> names)
    {
        ArgumentNullException.ThrowIfNull(names);
        string strict = Json.Normalize(json, "grammar");
        string scope = Read(strict).GetScopeName() ?? throw new FormatException("The grammar has no scopeName.");
        return new(strict, scope, [.. names]);
    }

    private static IRawGrammar Read(string json)
    {
        using StreamReader reader = BuiltIn.ReaderOf(json);
        return GrammarReader.ReadGrammarSync(reader);
    }
}
