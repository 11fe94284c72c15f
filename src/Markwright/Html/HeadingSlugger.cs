using System.Globalization;
using System.Runtime.InteropServices;
using System.Text;
using Markwright.Events;
using Markwright.Grammar;
using Markwright.Html.Flow;
using Markwright.Syntax;

namespace Markwright.Html;

/// <summary>
/// Gives the headings of one document the ids that GitHub and <see cref="HtmlRenderer"/> give them.
/// Call <see cref="IdsOf"/>, or ask an instance about every heading, in order.
/// </summary>
public sealed class HeadingSlugger
{
    /// <summary>
    /// Each id that is taken, with the last suffix tried for it, so that a thousand equal headings take a thousand
    /// steps.
    /// </summary>
    private readonly Dictionary<string, int> _taken = [];
    private readonly Journal? _journal;

    /// <summary>Creates one for a new document.</summary>
    public HeadingSlugger()
    {
    }

    internal HeadingSlugger(Journal? journal) => _journal = journal;

    /// <summary>
    /// Every heading of a document, at any depth and in the order of the page, with its id. Unlike
    /// <see cref="Next(Heading)"/> it counts the headings of raw HTML among duplicates, and knows the number that a
    /// footnote adds.
    /// </summary>
    /// <exception cref="MarkdownException">The tree is past a limit, or holds an unknown node.</exception>
    public static IReadOnlyList<(Heading Heading, string Id)> IdsOf(Document document)
    {
        ArgumentNullException.ThrowIfNull(document);
        HeadingCollector collector = new((document.Source?.Options ?? MarkdownOptions.Shared).Limits);
        collector.Render(document);
        return collector.Headings;
    }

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
        TreeWalker walker = new(heading, MarkdownOptions.Shared.Limits, new DefinitionIndex(heading));
        while (walker.TryRead(out MarkdownEvent e))
        {
            events.Add(e);
        }

        return Next(CollectionsMarshal.AsSpan(events), notes: null);
    }

    /// <summary>The id that the heading's attributes ask for, or null.</summary>
    internal static string? OwnId(in MarkdownEvent heading) =>
        heading.Attributes is [{ Name: "id", Value: { Length: > 0 } id }, ..] ? id : null;

    /// <param name="heading">The events from its start to its end.</param>
    /// <param name="notes">The document's footnotes, if they are known.</param>
    internal string Next(ReadOnlySpan<MarkdownEvent> heading, Notes? notes) =>
        Take(OwnId(heading[0]) ?? Slug(InlineText.OfHeading(heading, notes)));

    /// <summary>Takes the ids that GitHub gives to the headings in an HTML block.</summary>
    internal void CountRawHeadings(ReadOnlySpan<char> html)
    {
        StringBuilder? text = null;
        for (HtmlTokenizer tokens = new(html); tokens.Read();)
        {
            if (tokens.Token == HtmlToken.Text)
            {
                text?.Append(HtmlText.Decode(tokens.Value));
            }
            else if (HtmlText.IsHeading(tokens.Value))
            {
                if (text is not null)
                {
                    Next(text.ToString());
                }

                text = tokens.Token == HtmlToken.StartTag ? new() : null;
            }
        }
    }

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
                slug.Append(units[..new Rune(Unicode.ToLower(rune.Value)).EncodeToUtf16(units)]);
            }
        }

        return slug.ToString();
    }

    private static bool IsWordCharacter(Rune rune) =>
        Unicode.CategoryOf(rune.Value) is <= UnicodeCategory.LetterNumber or UnicodeCategory.ConnectorPunctuation || IsEnclosedLetter(rune);

    /// <summary>Letters in circles and squares, such as Ⓐ, are symbols that Unicode also counts as alphabetic.</summary>
    private static bool IsEnclosedLetter(Rune rune) => rune.Value is
        (>= 0x24B6 and <= 0x24E9) or (>= 0x1F130 and <= 0x1F149) or (>= 0x1F150 and <= 0x1F169) or (>= 0x1F170 and <= 0x1F189);

    private string Take(string wanted)
    {
        int earlierSuffix = _taken.GetValueOrDefault(wanted);
        int suffix = earlierSuffix;
        string id = wanted;
        while (_taken.ContainsKey(id))
        {
            suffix++;
            id = string.Create(CultureInfo.InvariantCulture, $"{wanted}-{suffix}");
        }

        _taken[id] = 0;
        _taken[wanted] = suffix;
        _journal?.Record(Undoing(wanted, earlierSuffix, id));
        return id;
    }

    private Action Undoing(string wanted, int earlierSuffix, string id) => () =>
    {
        _taken[wanted] = earlierSuffix;
        _taken.Remove(id);
    };
}
