namespace Markwright.Cli.Selection;

/// <summary>
/// The parts of a glob that stand for one character: a literal, <c>?</c>, or a class such as <c>[!0-9]</c> or
/// <c>[[:digit:]]</c>.
/// </summary>
internal static class GlobCharacters
{
    /// <summary>Takes one part off the start of a glob, and returns its test.</summary>
    public static Func<char, bool> Take(ref ReadOnlySpan<char> rest, bool ignoreCase)
    {
        if (rest[0] == '?')
        {
            rest = rest[1..];
            return _ => true;
        }

        if (rest[0] == '[')
        {
            return TakeClass(ref rest, ignoreCase);
        }

        char literal = TakeCharacter(ref rest);
        return InAnyCase(character => character == literal, ignoreCase);
    }

    private static Func<char, bool> TakeClass(ref ReadOnlySpan<char> rest, bool ignoreCase)
    {
        bool isNegated = rest is ['[', '!' or '^', ..];
        rest = rest[(isNegated ? 2 : 1)..];

        // A bracket in the first place is a member, as in "[]a]".
        List<Func<char, bool>> members = [];
        while (!rest.IsEmpty && (members.Count == 0 || rest[0] != ']'))
        {
            members.Add(InAnyCase(TakeMember(ref rest), ignoreCase));
        }

        // As in git, a class that is not closed takes nothing.
        if (rest.IsEmpty)
        {
            return _ => false;
        }

        rest = rest[1..];
        return character => members.Exists(takes => takes(character)) != isNegated;
    }

    private static Func<char, bool> InAnyCase(Func<char, bool> takes, bool ignoreCase) => ignoreCase
        ? character => takes(char.ToLowerInvariant(character)) || takes(char.ToUpperInvariant(character))
        : takes;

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
