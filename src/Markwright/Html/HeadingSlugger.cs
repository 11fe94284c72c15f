using System.Globalization;
using System.Runtime.InteropServices;
using System.Text;
using Markwright.Events;
using Markwright.Grammar;
using Markwright.Html.Flow;
using Markwright.Html.Slugs;
using Markwright.Syntax;

namespace Markwright.Html;

/// <summary>
/// Gives the headings of one document the ids that <see cref="HtmlRenderer"/> gives them, which by default are
/// GitHub's. Call <see cref="IdsOf(Document)"/>, or ask an instance about every heading, in order.
/// </summary>
public sealed class HeadingSlugger
{
    /// <summary>
    /// Each id that is taken, with the last suffix tried for it, so that a thousand equal headings take a thousand
    /// steps.
    /// </summary>
    private readonly Dictionary<string, int> _taken = [];
    private readonly HtmlOptions _options;
    private readonly Journal? _journal;

    /// <summary>Creates one for a new document, with GitHub's rules.</summary>
    public HeadingSlugger()
        : this(MarkdownOptions.Shared.Html)
    {
    }

    /// <summary>Creates one for a new document, with the style or the function of these options.</summary>
    public HeadingSlugger(HtmlOptions options)
        : this(Require.NotNull(options, nameof(options)), journal: null)
    {
    }

    internal HeadingSlugger(HtmlOptions options, Journal? journal)
    {
        _options = options;
        _journal = journal;
    }

    /// <summary>
    /// Markdig counts neither the headings of raw HTML nor those with an id of their own among duplicates.
    /// </summary>
    private bool IsLikeMarkdig => _options is { HeadingIdStyle: HeadingIdStyle.Markdig, MakeHeadingId: null };

    /// <summary>
    /// Every heading of a document, at any depth and in the order of the page, with its id. Unlike
    /// <see cref="Next(Heading)"/> it counts the headings of raw HTML among duplicates, and knows the number that a
    /// footnote adds. The ids follow the options that the document was parsed with, and have no prefix.
    /// </summary>
    /// <exception cref="MarkdownException">The tree is past a limit, or holds an unknown node.</exception>
    public static IReadOnlyList<(Heading Heading, string Id)> IdsOf(Document document) => IdsOf(document, null);

    /// <summary>Like <see cref="IdsOf(Document)"/>, with the style or the function of other options.</summary>
    /// <inheritdoc cref="IdsOf(Document)" path="/exception"/>
    public static IReadOnlyList<(Heading Heading, string Id)> IdsOf(Document document, MarkdownOptions? options)
    {
        ArgumentNullException.ThrowIfNull(document);
        HeadingCollector collector = new(options ?? document.Source?.Options ?? MarkdownOptions.Shared);
        collector.Render(document);
        return collector.Headings;
    }

    /// <summary>
    /// The id for the next heading with this plain text, as <see cref="HeadingIdStyle"/> describes it, followed by
    /// <c>-1</c>, <c>-2</c> and so on if it is taken.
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

        return Next(OwnId(events[0]), CollectionsMarshal.AsSpan(events), notes: null);
    }

    /// <summary>The id that the heading's attributes ask for, or null.</summary>
    internal static string? OwnId(in MarkdownEvent heading) =>
        heading.Attributes is [{ Name: "id", Value: { Length: > 0 } id }, ..] ? id : null;

    /// <param name="ownId">The id that it asks for, or null.</param>
    /// <param name="heading">The events from its start to its end.</param>
    /// <param name="notes">The document's footnotes, if they are known.</param>
    internal string Next(string? ownId, ReadOnlySpan<MarkdownEvent> heading, Notes? notes) => IsLikeMarkdig
        ? ownId ?? Next(MarkdigSlug.TextOf(heading))
        : Take(ownId ?? Slug(InlineText.OfHeading(heading, notes)));

    /// <summary>Takes the ids that GitHub gives to the headings in an HTML block.</summary>
    internal void CountRawHeadings(ReadOnlySpan<char> html)
    {
        if (IsLikeMarkdig)
        {
            return;
        }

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

    private string Slug(string text)
    {
        if (_options.MakeHeadingId is { } make)
        {
            return make(text) ?? throw new InvalidOperationException($"MakeHeadingId returned null for \"{text}\".");
        }

        return IsLikeMarkdig ? MarkdigSlug.Of(text) : GitHubSlug.Of(text);
    }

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
