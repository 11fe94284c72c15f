using System.Globalization;
using System.Runtime.InteropServices;
using System.Text;
using Markwright.Events;
using Markwright.Html.Flow;
using Markwright.Syntax;

namespace Markwright.Html;

/// <summary>Gives the headings of one document the ids that GitHub and <see cref="HtmlRenderer"/> give them. Ask about every heading, in order.</summary>
public sealed class HeadingSlugger
{
    /// <summary>Each id that is taken, with the last suffix tried for it, so that a thousand equal headings take a thousand steps.</summary>
    private readonly Dictionary<string, int> _taken = [];

    /// <summary>
    /// The id for the next heading with this plain text: in lower case, with hyphens for spaces, without symbols and
    /// punctuation other than <c>-</c> and <c>_</c>, and followed by <c>-1</c>, <c>-2</c> and so on if it is taken.
    /// </summary>
    public string Next(string text) => Take(Slug(Require.NotNull(text, nameof(text))));

    /// <summary>The id for the next heading: its own <c>id</c> attribute or else that of its text, made unique.</summary>
    public string Next(Heading heading)
    {
        ArgumentNullException.ThrowIfNull(heading);
        List<MarkdownEvent> events = [];
        for (TreeWalker walker = new(heading, MarkdownOptions.Default.Limits); walker.TryRead(out MarkdownEvent e);)
        {
            events.Add(e);
        }

        return Next(CollectionsMarshal.AsSpan(events));
    }

    /// <summary>The id that the heading's attributes ask for, or null.</summary>
    internal static string? OwnId(in MarkdownEvent heading) => heading.Attributes is [{ Name: "id", Value: { Length: > 0 } id }, ..] ? id : null;

    /// <param name="heading">The events from its start to its end.</param>
    internal string Next(ReadOnlySpan<MarkdownEvent> heading) => Take(OwnId(heading[0]) ?? Slug(InlineText.OfHeading(heading)));

    private static string Slug(string text)
    {
        StringBuilder slug = new(text.Length);
        Span<char> units = stackalloc char[2];
        foreach (Rune rune in text.EnumerateRunes())
        {
            if (rune.Value is ' ' or '-')
            {
                slug.Append('-');
            }
            else if (rune.Value == 'İ')
            {
                // The one letter whose lower case is two characters.
                slug.Append("i\u0307");
            }
            else if (IsWordCharacter(rune))
            {
                slug.Append(units[..Rune.ToLowerInvariant(rune).EncodeToUtf16(units)]);
            }
        }

        return slug.ToString();
    }

    private static bool IsWordCharacter(Rune rune) => Rune.GetUnicodeCategory(rune) switch
    {
        <= UnicodeCategory.LetterNumber or UnicodeCategory.ConnectorPunctuation => true,

        // Letters in circles and squares, such as Ⓐ, are symbols that Unicode also counts as alphabetic.
        _ => rune.Value is (>= 0x24B6 and <= 0x24E9) or (>= 0x1F130 and <= 0x1F149) or (>= 0x1F150 and <= 0x1F169) or (>= 0x1F170 and <= 0x1F189),
    };

    private string Take(string wanted)
    {
        string id = wanted;
        while (!_taken.TryAdd(id, 0))
        {
            id = string.Create(CultureInfo.InvariantCulture, $"{wanted}-{++_taken[wanted]}");
        }

        return id;
    }
}
