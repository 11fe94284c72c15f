using System.Buffers;
using Markwright.Events;
using Markwright.Grammar;
using Markwright.Syntax;

namespace Markwright.Html.Typography;

/// <summary>
/// Lays inline events out as <see cref="Prose"/>, and fixes what must stay as it is: code, URLs and escaped characters.
/// </summary>
internal sealed class ProseReader(Prose prose)
{
    /// <summary>Stands for code, math, an image or an autolink, which count as a word to the quotes beside them.</summary>
    private const string Word = "X";

    private static readonly SearchValues<string> AddressSigns = SearchValues.Create(["://", "www.", "@"], StringComparison.Ordinal);
    private static readonly SearchValues<char> AddressEdges = SearchValues.Create(" \t\n\r\u00A0\"<>");

    private bool _isAfterMarkup;
    private int _openCodeElements;
    private int _openImages;

    /// <summary>Where the text of each event lies in the prose.</summary>
    public List<(int Event, int Start, int End)> Texts { get; } = [];

    public void Read(ReadOnlySpan<MarkdownEvent> inlines)
    {
        prose.Clear();
        Texts.Clear();
        _openCodeElements = 0;
        _openImages = 0;
        for (int index = 0; index < inlines.Length; index++)
        {
            ref readonly MarkdownEvent e = ref inlines[index];
            if (e.Kind == NodeKind.Text && _openImages == 0)
            {
                int start = prose.Length;
                AddText(e);
                Texts.Add((index, start, prose.Length));
            }
            else
            {
                AddMarkup(e);
            }
        }

        FixAddresses();
    }

    /// <summary>How the source spells the text, if that is known. A parsed node and its events agree on it.</summary>
    private static ReadOnlySpan<char> SpellingOf(in MarkdownEvent text)
    {
        if (text.Source is not null)
        {
            return text.Source.AsSpan(text.SourceStart..text.SourceEnd);
        }

        return text.Node is { IsPristine: true } node ? node.Raw : default;
    }

    private static bool CountsAsWord(in MarkdownEvent e) => e.Kind switch
    {
        NodeKind.Image or NodeKind.ReferenceImage => true,
        NodeKind.FootnoteReference => false,
        _ => e.Type == EventType.Leaf,
    };

    private static bool IsCodeTag(ReadOnlySpan<char> tag)
    {
        Span<char> lower = stackalloc char["script".Length];
        return tag.Length <= lower.Length
            && lower[..tag.ToLowerInvariant(lower)] is "code" or "kbd" or "pre" or "samp" or "script" or "style" or "tt" or "var";
    }

    private void AddText(in MarkdownEvent e)
    {
        int start = prose.Length;
        prose.Append(e.Content, _isAfterMarkup);
        _isAfterMarkup &= prose.Length == start;
        if (_openCodeElements > 0)
        {
            prose.Fix(start, prose.Length);
        }
        else if (SpellingOf(e) is var spelling && spelling.Length > prose.Length - start)
        {
            FixEscapes(spelling, start);
        }
    }

    /// <summary>
    /// Follows the spelling through the text, and fixes each character that was a backslash escape or a reference.
    /// </summary>
    private void FixEscapes(ReadOnlySpan<char> spelling, int position)
    {
        while (spelling.IndexOfAny('\\', '&') is >= 0 and int plain)
        {
            position += plain;
            spelling = spelling[plain..];
            (int spelled, int meant) = MeasureEscape(spelling);
            if (position + meant > prose.Length)
            {
                return;
            }

            prose.Fix(position, position + meant);
            position += meant;
            spelling = spelling[spelled..];
        }
    }

    private static (int Spelled, int Meant) MeasureEscape(ReadOnlySpan<char> spelling)
    {
        if (spelling[0] == '\\')
        {
            return Characters.IsAsciiPunctuation(Characters.At(spelling, 1)) ? (2, 1) : (1, 1);
        }

        return Entities.Scan(spelling, out string value) is > 0 and int length ? (length, value.Length) : (1, 1);
    }

    private void AddMarkup(in MarkdownEvent e)
    {
        _isAfterMarkup = true;
        if (e.Kind is NodeKind.Image or NodeKind.ReferenceImage)
        {
            _openImages += e.Type == EventType.Start ? 1 : -1;
        }

        if (_openImages > 0)
        {
            return;
        }

        if (e.Kind is NodeKind.SoftBreak or NodeKind.HardBreak)
        {
            AddStandIn("\n");
        }
        else if (e.Kind == NodeKind.HtmlInline)
        {
            AddRawTag(e.Content);
        }
        else if (e.Node is HtmlElement element)
        {
            AddTag(element.Tag, isStart: e.Type == EventType.Start);
        }
        else if (CountsAsWord(e))
        {
            AddStandIn(Word);
        }
    }

    private void AddRawTag(ReadOnlySpan<char> html)
    {
        HtmlTokenizer tokens = new(html);
        bool isTag = tokens.Read() && tokens.Token != HtmlToken.Text;
        if (isTag)
        {
            AddTag(tokens.Value, isStart: tokens.Token == HtmlToken.StartTag);
        }
        else if (tokens.HiddenElement is { } hidden)
        {
            AddTag(hidden, isStart: true);
        }
    }

    private void AddTag(ReadOnlySpan<char> tag, bool isStart)
    {
        if (IsCodeTag(tag))
        {
            _openCodeElements = Math.Max(0, _openCodeElements + (isStart ? 1 : -1));
        }
        else if (HtmlText.PartsWords(tag))
        {
            AddStandIn("\n");
        }
    }

    private void AddStandIn(string text)
    {
        prose.Append(text, isAfterMarkup: true);
        prose.Fix(prose.Length - text.Length, prose.Length);
    }

    /// <summary>Fixes each word that is a URL or a mail address, other than the quotes and full stops around it.</summary>
    private void FixAddresses()
    {
        ReadOnlySpan<char> text = prose.Text;
        for (int end = 0; text[end..].IndexOfAny(AddressSigns) is >= 0 and int distance;)
        {
            int sign = end + distance;
            int start = end + text[end..sign].LastIndexOfAny(AddressEdges) + 1;
            end = text[sign..].IndexOfAny(AddressEdges) is >= 0 and int length ? sign + length : text.Length;
            ReadOnlySpan<char> address = text[start..end].TrimStart("'([");
            bool isMention = address.StartsWith('@');
            if (!isMention)
            {
                start = end - address.Length;
                prose.Fix(start, start + address.TrimEnd("').,;:!?]").Length);
            }
        }
    }
}
