namespace Markwright.Grammar;

/// <summary>YAML between <c>---</c> lines, or TOML between <c>+++</c> lines.</summary>
internal static class FrontMatterSyntax
{
    public const string YamlFence = "---";
    public const string TomlFence = "+++";

    /// <summary>Whether a line, without its line ending, opens front matter at the top of a document.</summary>
    public static bool Opens(ReadOnlySpan<char> line) => line.TrimEnd(" \t") is YamlFence or TomlFence;

    /// <summary>
    /// The same, as an engine reads it. <c>---json</c> counts since JSON is YAML too, and <c>---js</c> does not, since
    /// no node could hold it.
    /// </summary>
    public static bool Opens(ReadOnlySpan<char> line, Reading reading)
    {
        bool mayBeNamed = reading.NamesFrontMatter && line.StartsWith(YamlFence);
        return Opens(line) || (mayBeNamed && line[YamlFence.Length..].Trim(" \t") is "yaml" or "yml" or "json");
    }

    public static bool Closes(ReadOnlySpan<char> line, bool isToml)
    {
        line = line.TrimEnd(" \t");
        return isToml ? line is TomlFence : line is YamlFence or "...";
    }

    /// <summary>
    /// Whether these lines between two fences are front matter. After a blank first line they must go on with a key or
    /// nothing, since <c>---⏎⏎Text⏎⏎---</c> is a paragraph between two rules.
    /// </summary>
    public static bool CanHold(ReadOnlySpan<char> lines, bool isToml)
    {
        bool startsBlank = Characters.IsBlank(lines[..Characters.LineEnd(lines, 0)]);
        return !startsBlank || Characters.SkipSeparators(lines, 0) == lines.Length || StartsWithKey(lines, isToml);
    }

    /// <summary>Whether these lines after an opening fence, whose last may be unfinished, look like the start of front matter.</summary>
    public static bool MayStartWith(ReadOnlySpan<char> lines, bool isToml)
    {
        ReadOnlySpan<char> text = lines[Characters.SkipSeparators(lines, 0)..];
        return text.IsEmpty || SkipKey(text) == text.Length || StartsWithKey(text, isToml);
    }

    /// <summary>Whether a line starts with a key and its colon.</summary>
    public static bool StartsYamlEntry(ReadOnlySpan<char> line)
    {
        int colon = line.IsEmpty ? 0 : SkipKey(line);
        return colon > 0 && Characters.At(line, colon) == ':' && Characters.IsSeparator(Characters.At(line, colon + 1));
    }

    /// <summary>Whether the first line that is neither blank nor a comment starts an entry.</summary>
    private static bool StartsWithKey(ReadOnlySpan<char> lines, bool isToml)
    {
        foreach (Range range in lines.SplitAny('\n', '\r'))
        {
            ReadOnlySpan<char> line = lines[range].Trim(" \t");
            if (line is [not '#', ..])
            {
                return isToml ? StartsTomlEntry(line) : StartsYamlEntry(line);
            }
        }

        return false;
    }

    private static bool StartsTomlEntry(ReadOnlySpan<char> line)
    {
        int equals = SkipKey(line);
        return line is ['[', .., ']'] || (equals > 0 && Characters.At(line, equals) == '=');
    }

    /// <summary>Skips one word or quoted string, and the spaces after it.</summary>
    private static int SkipKey(ReadOnlySpan<char> line)
    {
        int end = line[0] is '"' or '\'' ? line[1..].IndexOf(line[0]) + 2 : 0;
        while (end < line.Length && IsKeyCharacter(line[end]))
        {
            end++;
        }

        return Characters.SkipSpaces(line, end);
    }

    private static bool IsKeyCharacter(char c) => Unicode.IsLetterOrDigit(c) || c is '_' or '-' or '.' or '$' or '/';
}
