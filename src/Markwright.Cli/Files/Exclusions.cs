using Microsoft.Extensions.FileSystemGlobbing;

namespace Markwright.Cli.Files;

/// <summary>Globs for what to leave alone. As in <c>.gitignore</c>, a name without a slash matches at any depth, and a folder takes its content along.</summary>
internal sealed class Exclusions
{
    private readonly Matcher? _matcher;

    private Exclusions(Matcher? matcher) => _matcher = matcher;

    public static Exclusions None { get; } = new(null);

    public static Exclusions From(IEnumerable<string> globs, Place place = default)
    {
        Matcher? matcher = null;
        foreach (string glob in globs)
        {
            // A glob that silently matched nothing would let files be edited.
            string trimmed = glob.Replace('\\', '/').TrimEnd('/');
            if (trimmed is "" or "." or ['!', ..] || trimmed.Split('/').Contains("..") || trimmed.AsSpan().ContainsAny('?', '{'))
            {
                throw new CliException($"\"{glob}\" cannot be excluded. A glob is a path with * and ** in it, and without .., !, ? or braces.", place);
            }

            string pattern = trimmed.Contains('/') ? trimmed.TrimStart('/') : $"**/{trimmed}";
            (matcher ??= new(StringComparison.Ordinal)).AddInclude(pattern).AddInclude($"{pattern}/**");
        }

        return new(matcher);
    }

    /// <summary>Whether the globs, read from <paramref name="folder"/>, cover a file or folder below it.</summary>
    public bool Cover(string folder, string path) =>
        _matcher is not null && Paths.Relative(folder, path) is not ("." or ".." or ['.', '.', '/', ..]) and string relative && _matcher.Match(relative).HasMatches;
}
