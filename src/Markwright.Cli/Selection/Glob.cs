namespace Markwright.Cli.Selection;

/// <summary>
/// A pattern for paths with <c>/</c>, in git's language: <c>*</c>, <c>?</c> and <c>[a-z]</c> within a name,
/// <c>**</c> for any number of folders, and a backslash before a character that stands for itself.
/// </summary>
internal sealed class Glob(string pattern, bool ignoreCase)
{
    private const string AnyFolders = "**";

    private readonly string[] _names = SplitNames(pattern);

    public bool Matches(string path) => Matches(path.Split('/', StringSplitOptions.RemoveEmptyEntries));

    /// <summary>"a/**" is what lies in "a", and not "a" itself.</summary>
    private static string[] SplitNames(string pattern)
    {
        string[] names = pattern.Split('/', StringSplitOptions.RemoveEmptyEntries);
        return names is [.., AnyFolders] ? [.. names, "*"] : names;
    }

    /// <summary>After a mismatch only the last <c>**</c> takes one more name. Retrying earlier ones would take exponential time.</summary>
    private bool Matches(string[] path)
    {
        int next = 0;
        int at = 0;
        (int Next, int At)? retry = null;
        while (at < path.Length)
        {
            if (next < _names.Length && _names[next] == AnyFolders)
            {
                next++;
                retry = (next, at + 1);
            }
            else if (next < _names.Length && MatchesName(_names[next], path[at]))
            {
                next++;
                at++;
            }
            else if (retry is { } point)
            {
                (next, at) = point;
                retry = (next, at + 1);
            }
            else
            {
                return false;
            }
        }

        return next == _names.Length;
    }

    /// <summary>The same within one name, with <c>*</c> in place of <c>**</c>.</summary>
    private bool MatchesName(ReadOnlySpan<char> glob, ReadOnlySpan<char> name)
    {
        int next = 0;
        int at = 0;
        (int Next, int At)? retry = null;
        while (at < name.Length)
        {
            if (glob[next..] is ['*', ..])
            {
                next++;
                retry = (next, at + 1);
            }
            else if (StartsWithMatch(glob[next..], name[at], out int length))
            {
                next += length;
                at++;
            }
            else if (retry is { } point)
            {
                (next, at) = point;
                retry = (next, at + 1);
            }
            else
            {
                return false;
            }
        }

        return !glob[next..].ContainsAnyExcept('*');
    }

    /// <summary>Whether the glob's first element, of <paramref name="length"/> characters, takes this character.</summary>
    private bool StartsWithMatch(ReadOnlySpan<char> glob, char character, out int length)
    {
        if (glob is ['[', ..])
        {
            return CharacterClass.Matches(glob, character, ignoreCase ? OtherCase(character) : character, out length);
        }

        length = glob is ['\\', _, ..] ? 2 : 1;
        return glob switch
        {
            [] => false,
            ['?', ..] => true,
            _ => glob[length - 1] == character || (ignoreCase && glob[length - 1] == OtherCase(character)),
        };
    }

    private static char OtherCase(char letter) => char.IsUpper(letter) ? char.ToLowerInvariant(letter) : char.ToUpperInvariant(letter);
}
