using System.Buffers;

namespace Markwright.Grammar;

/// <summary>Reads the attributes of a tag, from the end of its name to its <c>&gt;</c>.</summary>
internal ref struct HtmlAttributeReader(ReadOnlySpan<char> afterName)
{
    private static readonly SearchValues<char> Gaps = SearchValues.Create(HtmlTokenizer.Whitespace + "/");
    private static readonly SearchValues<char> NameEnds = SearchValues.Create(HtmlTokenizer.Whitespace + "/>=");
    private static readonly SearchValues<char> UnquotedEnds = SearchValues.Create(HtmlTokenizer.Whitespace + ">");

    /// <summary>
    /// What is still to be read. After the last attribute it starts with <c>&gt;</c>, or is empty if the tag never
    /// ends.
    /// </summary>
    public ReadOnlySpan<char> Rest { get; private set; } = afterName;

    public ReadOnlySpan<char> Name { get; private set; }

    /// <summary>The value without its quotes, with its character references still in it.</summary>
    public ReadOnlySpan<char> Value { get; private set; }

    public bool HasValue { get; private set; }

    /// <summary>Whether a slash that belongs to no value stood directly before what was read last.</summary>
    public bool IsAfterSlash { get; private set; }

    /// <summary>The mark around the value, or NUL if it has none.</summary>
    public char Quote { get; private set; }

    /// <summary>Where in the attribute the text has ended, if it has.</summary>
    public HtmlPlace Place { get; private set; } = HtmlPlace.Tag;

    /// <summary>Moves to the next attribute. If there is none, the last one stays.</summary>
    public bool Read()
    {
        IsAfterSlash = Take(Rest.IndexOfAnyExcept(Gaps)).EndsWith('/');
        if (Rest is [] or ['>', ..])
        {
            return false;
        }

        // The first character belongs to the name even if it is "=".
        Name = Take(Rest[1..].IndexOfAny(NameEnds) is >= 0 and int end ? end + 1 : Rest.Length);
        Rest = Rest.TrimStart(HtmlTokenizer.Whitespace);
        HasValue = Rest.StartsWith('=');
        Quote = '\0';
        Value = HasValue ? ReadValue() : default;
        return true;
    }

    /// <summary>Moves to the last attribute.</summary>
    public void ReadAll()
    {
        while (Read())
        {
        }
    }

    private ReadOnlySpan<char> ReadValue()
    {
        Rest = Rest[1..].TrimStart(HtmlTokenizer.Whitespace);
        if (Rest.IsEmpty)
        {
            Place = HtmlPlace.BeforeValue;
            return default;
        }

        if (Rest[0] is not ('"' or '\''))
        {
            ReadOnlySpan<char> word = Take(Rest.IndexOfAny(UnquotedEnds));
            Place = Rest.IsEmpty ? HtmlPlace.UnquotedValue : HtmlPlace.Tag;
            return word;
        }

        Quote = Take(1)[0];
        ReadOnlySpan<char> value = Take(Rest.IndexOf(Quote));
        Place = Rest.IsEmpty ? HtmlPlace.QuotedValue : HtmlPlace.Tag;
        Rest = Rest.IsEmpty ? Rest : Rest[1..];
        return value;
    }

    /// <summary>Takes what a search has passed over, which is everything if it found nothing.</summary>
    private ReadOnlySpan<char> Take(int found)
    {
        ReadOnlySpan<char> taken = found < 0 ? Rest : Rest[..found];
        Rest = Rest[taken.Length..];
        return taken;
    }
}
