using Markwright.Cli.Files;

namespace Markwright.Cli.Selection;

/// <summary>Tells what the <c>.gitignore</c> files of a repository list, as gitignore(5) describes.</summary>
internal sealed class GitIgnore
{
    private const string FileName = ".gitignore";

    private readonly Dictionary<Folder, Scope> _scopes = [];

    public bool Lists(Folder folder, string name, bool isFolder)
    {
        Scope scope = ScopeOf(folder);
        if (scope.IsIgnored)
        {
            return true;
        }

        // The last line that matches decides, and a deeper file comes after those above it.
        string path = folder.PathOf(name);
        return Array.FindLast(scope.Rules, rule => rule.Matches(path, isFolder)) is { IsNegated: false };
    }

    private static IEnumerable<Rule> ReadRules(Folder folder) =>
        from line in folder.HasFile(FileName) ? File.ReadAllLines(folder.PathOf(FileName)) : []
        let pattern = TrimSpaces(line)
        where pattern.TrimEnd('/') is not ("" or "!" or ['#', ..])
        select Rule.Parse(folder, pattern);

    /// <summary>Spaces at the end of a line count only after a backslash.</summary>
    private static string TrimSpaces(string line)
    {
        string trimmed = line.TrimEnd(' ');
        return trimmed.Length < line.Length && trimmed.EndsWith('\\') ? trimmed + ' ' : trimmed;
    }

    private Scope ScopeOf(Folder folder)
    {
        if (!_scopes.TryGetValue(folder, out Scope? scope))
        {
            // Nothing in an ignored folder can be taken back by a "!" line.
            Folder? parent = folder.ParentInRepository;
            bool isIgnored = parent is not null && Lists(parent, Path.GetFileName(folder.FullPath), isFolder: true);
            Rule[] inherited = parent is null ? [] : ScopeOf(parent).Rules;
            scope = new(isIgnored, [.. inherited, .. ReadRules(folder)]);
            _scopes.Add(folder, scope);
        }

        return scope;
    }

    private sealed record Scope(bool IsIgnored, Rule[] Rules);

    private sealed record Rule(Folder Origin, Glob Glob, bool IsNegated, bool IsForFolders)
    {
        public static Rule Parse(Folder origin, string line)
        {
            bool isNegated = line.StartsWith('!');
            string pattern = (isNegated ? line[1..] : line).TrimEnd('/');
            Glob glob = new(pattern.Contains('/') ? pattern : $"**/{pattern}", Paths.IgnoreCase);
            return new(origin, glob, isNegated, IsForFolders: line.EndsWith('/'));
        }

        public bool Matches(string fullPath, bool isFolder) =>
            (isFolder || !IsForFolders) && Glob.Matches(Paths.WithSlashes(fullPath[Origin.FullPath.Length..]));
    }
}
