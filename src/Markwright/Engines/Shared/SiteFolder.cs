using Markwright.Grammar;

namespace Markwright.Engines;

/// <summary>
/// A folder that may be the root of a site. Its settings are YAML, TOML, JSON, Python or JavaScript, so they are
/// searched for words and not parsed.
/// </summary>
internal sealed class SiteFolder(string name, Func<string, bool> exists, Func<string, string?> read)
{
    public string Name => name;

    /// <summary>A stem with each extension: <c>a.yml</c>, <c>a.yaml</c>.</summary>
    public static string[] Names(string stem, params string[] extensions) =>
        Array.ConvertAll(extensions, extension => $"{stem}.{extension}");

    public bool Has(string path) => exists(path);

    public string? FirstOf(params string[] paths) => paths.FirstOrDefault(exists);

    /// <summary>Whether a file holds a word outside its comments.</summary>
    public bool Mentions(string path, string word) => WhatFollows(path, word).Any();

    /// <summary>Whether a file sets a key to true, as in <c>a = true</c>, <c>a: yes</c> and <c>"a": true</c>.</summary>
    public bool TurnsOn(string path, string key) => WhatFollows(path, key).Any(IsTrue);

    private static bool IsTrue(string rest)
    {
        ReadOnlySpan<char> value = rest.AsSpan().TrimStart("\"' \t:=");
        return value.StartsWith("true", StringComparison.OrdinalIgnoreCase) || value.StartsWith("yes");
    }

    /// <summary>The <c>//</c> of an address and the <c>#</c> of a colour follow no space.</summary>
    private static bool StartsComment(string line, int at) =>
        line.AsSpan(at) is ['#', ..] or ['/', '/', ..] && Characters.IsSeparator(Characters.At(line, at - 1));

    private static string WithoutComment(string line)
    {
        int end = 0;
        while (end < line.Length && !StartsComment(line, end))
        {
            end++;
        }

        return line[..end];
    }

    /// <summary>For each line that holds a word, the rest of that line.</summary>
    private IEnumerable<string> WhatFollows(string path, string word)
    {
        string text = exists(path) ? read(path) ?? "" : "";
        foreach (string line in text.Split('\n').Select(WithoutComment))
        {
            int found = line.IndexOf(word, StringComparison.OrdinalIgnoreCase);
            if (found >= 0)
            {
                yield return line[(found + word.Length)..];
            }
        }
    }
}
