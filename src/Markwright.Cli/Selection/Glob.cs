namespace Markwright.Cli.Selection;

/// <summary>
/// A pattern for paths with <c>/</c>, in git's language: <c>*</c>, <c>?</c> and <c>[a-z]</c> within a name,
/// <c>**</c> for any number of folders, and a backslash before a character that stands for itself.
/// </summary>
internal sealed class Glob
{
    private const string AnyFolders = "**";

    private readonly Wildcards<string> _path = new();

    public Glob(string pattern, bool ignoreCase)
    {
        string[] names = Split(pattern);
        foreach (string name in names)
        {
            if (name == AnyFolders)
            {
                _path.AddStar();
            }
            else
            {
                Wildcards<char> characters = ReadName(name, ignoreCase);
                _path.AddItem(candidate => characters.Matches(candidate));
            }
        }

        // "a/**" is what lies in "a", and not "a" itself.
        if (names is [.., AnyFolders])
        {
            _path.AddItem(_ => true);
        }
    }

    public bool Matches(string path) => _path.Matches(Split(path));

    private static string[] Split(string path) => path.Split('/', StringSplitOptions.RemoveEmptyEntries);

    private static Wildcards<char> ReadName(ReadOnlySpan<char> rest, bool ignoreCase)
    {
        Wildcards<char> name = new();
        while (!rest.IsEmpty)
        {
            if (rest[0] == '*')
            {
                name.AddStar();
                rest = rest[1..];
            }
            else
            {
                name.AddItem(GlobCharacters.Take(ref rest, ignoreCase));
            }
        }

        return name;
    }
}
