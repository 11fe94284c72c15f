using Markwright.Cli.Files;

namespace Markwright.Cli.Selection;

/// <summary>
/// Globs for what to leave alone. A name without a slash matches at any depth, and a folder takes its content along.
/// </summary>
internal sealed class Exclusions
{
    private readonly List<UserGlob> _relative = [];
    private readonly List<UserGlob> _absolute = [];

    public Exclusions(IEnumerable<string> globs, Place place = default)
    {
        foreach (string glob in globs)
        {
            RefuseControlCharacters(glob, place);
            string pattern = glob.Replace('\\', '/').TrimEnd('/');
            if (!CanMatch(pattern))
            {
                const string rule = "A glob is a path with *, **, ? and [a-z] in it, and without .., !, ~ or braces.";
                throw new CliException($"\"{glob}\" cannot be excluded. {rule}", place);
            }

            // "/home/me/old" may be an absolute path or one from the top, so it is taken both ways.
            Add(_relative, pattern.Contains('/') ? pattern : $"**/{pattern}");
            if (MayBeAbsolute(pattern))
            {
                Add(_absolute, pattern);
                Add(_absolute, Paths.WithSlashes(Paths.Resolve(pattern.Replace('/', Path.DirectorySeparatorChar))));
            }
        }
    }

    public static Exclusions None { get; } = new([]);

    /// <summary>
    /// Whether the globs, read from <paramref name="origin"/>, cover a name in a folder, by either's own or real path.
    /// </summary>
    public bool Cover(Folder origin, Folder folder, string name) =>
        _relative.Count > 0
        && (Cover(origin.FullPath, folder.PathOf(name)) || Cover(origin.RealPath, Path.Join(folder.RealPath, name)));

    /// <summary>In TOML, "docs\tools" holds a tab.</summary>
    private static void RefuseControlCharacters(string glob, Place place)
    {
        if (glob.Any(char.IsControl))
        {
            string shown = string.Concat(glob.Select(part => char.IsControl(part) ? $"<U+{(int)part:X4}>" : $"{part}"));
            const string remedy = "Between double quotes a backslash starts an escape, so write / between folders.";
            throw new CliException(
                $"\"{shown}\" cannot be excluded, since it holds a control character. {remedy}", place);
        }
    }

    /// <summary>A glob that silently matched nothing would let files be edited.</summary>
    private static bool CanMatch(string pattern)
    {
        string[] names = pattern.Split('/');
        bool namesNothing = names.All(name => name is "" or ".");
        bool needsShell = names is ["~", _, ..] || pattern.Contains('{');
        return !namesNothing && !needsShell && !pattern.StartsWith('!') && !names.Contains("..");
    }

    /// <summary>
    /// As absolute paths, "/src" and "/**/docs" would exclude all of a project that lies in such a folder.
    /// </summary>
    private static bool MayBeAbsolute(string pattern) =>
        Path.IsPathRooted(pattern)
        && pattern.Split('/', StringSplitOptions.RemoveEmptyEntries) is [string first, _, ..]
        && !first.Contains('*');

    private static void Add(List<UserGlob> globs, string pattern)
    {
        globs.Add(new(pattern));
        globs.Add(new($"{pattern}/**"));
    }

    private bool Cover(string origin, string path) =>
        _absolute.Exists(glob => glob.Matches(Paths.WithSlashes(path)))
        || (Paths.TryGetBelow(origin, path, out string relative) && _relative.Exists(glob => glob.Matches(relative)));
}
