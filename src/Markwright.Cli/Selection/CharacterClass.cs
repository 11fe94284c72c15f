namespace Markwright.Cli.Selection;

/// <summary>The bracket expression of a glob, such as <c>[Bb]</c>, <c>[!0-9]</c> or <c>[[:digit:]]</c>.</summary>
internal static class CharacterClass
{
    /// <summary>Whether the class that starts the glob takes a character. As in git, one that is not closed takes none.</summary>
    /// <param name="glob">The glob from the opening bracket on.</param>
    /// <param name="character">The character of the name.</param>
    /// <param name="alternative">Its other case if case is ignored, or else the same.</param>
    /// <param name="length">The length of the class with its brackets.</param>
    public static bool Matches(ReadOnlySpan<char> glob, char character, char alternative, out int length)
    {
        bool isNegated = glob is ['[', '!' or '^', ..];
        ReadOnlySpan<char> rest = glob[(isNegated ? 2 : 1)..];
        bool isListed = false;

        // A bracket in the first place is a member, as in "[]a]".
        for (bool isFirst = true; !rest.IsEmpty && (isFirst || rest[0] != ']'); isFirst = false)
        {
            Func<char, bool> isMember = TakeMember(ref rest);
            isListed |= isMember(character) || isMember(alternative);
        }

        length = glob.Length - rest.Length + 1;
        return !rest.IsEmpty && isListed != isNegated;
    }

    private static Func<char, bool> TakeMember(ref ReadOnlySpan<char> rest)
    {
        int nameLength = rest.StartsWith("[:") ? rest[2..].IndexOf(":]") : 0;
        if (nameLength > 0)
        {
            ReadOnlySpan<char> name = rest.Slice(2, nameLength);
            rest = rest[(nameLength + "[::]".Length)..];
            return Named(name);
        }

        char first = TakeCharacter(ref rest);
        char last = first;
        if (rest is ['-', not ']', ..])
        {
            rest = rest[1..];
            last = TakeCharacter(ref rest);
        }

        return character => character >= first && character <= last;
    }

    private static char TakeCharacter(ref ReadOnlySpan<char> rest)
    {
        int length = rest is ['\\', _, ..] ? 2 : 1;
        char character = rest[length - 1];
        rest = rest[length..];
        return character;
    }

    private static Func<char, bool> Named(ReadOnlySpan<char> name) => name switch
    {
        "alnum" => char.IsAsciiLetterOrDigit,
        "alpha" => char.IsAsciiLetter,
        "blank" => character => character is ' ' or '\t',
        "cntrl" => character => character is < ' ' or '\x7F',
        "digit" => char.IsAsciiDigit,
        "graph" => character => character is > ' ' and <= '~',
        "lower" => char.IsAsciiLetterLower,
        "print" => character => character is >= ' ' and <= '~',
        "punct" => character => character is > ' ' and <= '~' && !char.IsAsciiLetterOrDigit(character),
        "space" => character => character is ' ' or (>= '\t' and <= '\r'),
        "upper" => char.IsAsciiLetterUpper,
        "xdigit" => char.IsAsciiHexDigit,
        _ => _ => false,
    };
}
