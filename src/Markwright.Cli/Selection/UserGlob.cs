using Markwright.Cli.Files;

namespace Markwright.Cli.Selection;

/// <summary>
/// A glob from the command line or from <c>markwright.toml</c>, which is read more leniently than git reads its own.
/// </summary>
internal sealed class UserGlob
{
    private readonly Glob[] _readings;

    /// <param name="pattern">Names between slashes. Empty names and "." are passed over.</param>
    public UserGlob(string pattern)
    {
        string tidy = string.Join('/', pattern.Split('/').Where(name => name != ".").Select(Expand));

        // Brackets are a class in "[0-9].md", but sites also have pages that are named "[id].md".
        string literal = tidy.Replace("[", @"\[", StringComparison.Ordinal);
        _readings = [.. new[] { tidy, literal }.Distinct().Select(reading => new Glob(reading, Paths.IgnoreCase))];
    }

    public bool Matches(string path) => Array.Exists(_readings, reading => reading.Matches(path));

    /// <summary>The two short forms that .NET's tools accept.</summary>
    private static string Expand(string name) => name switch
    {
        "*.*" => "*",
        ['*', '*', '.', ..] => $"**/{name[1..]}",
        _ => name,
    };
}
