using System.Buffers;
using System.Diagnostics;
using System.Globalization;
using System.Text;
using Markwright.Grammar;
using Markwright.Html;
using Markwright.Syntax;
using Markwright.Writing.Inlines;

namespace Markwright.Writing.Custom;

/// <summary>
/// Follows raw HTML as a browser would, and spells each hole in it for the place that the HTML has reached.
/// </summary>
/// <param name="node">The node that wrote the HTML.</param>
/// <param name="context">Where problems go.</param>
internal sealed class RawHtmlFiller(Node node, WriteContext context)
{
    private const string NameCharacters = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_";

    private static readonly SearchValues<char> InertInName = SearchValues.Create(NameCharacters);
    private static readonly SearchValues<char> InertInScript = SearchValues.Create(NameCharacters + " .,#%");

    private readonly HtmlPlaceTracker _tracker = new();

    /// <summary>The next part of the HTML, with its holes filled.</summary>
    public string Fill(Skeleton skeleton, Range range)
    {
        (int start, int length) = range.GetOffsetAndLength(skeleton.Text.Length);
        StringBuilder filled = new();
        int copied = start;
        for (int position = start; position < start + length; position++)
        {
            if (skeleton.HoleAt(position) is { } hole)
            {
                Append(filled, skeleton.Text.AsSpan(copied..position));
                Append(filled, Spell(hole));
                copied = position + 1;
            }
        }

        Append(filled, skeleton.Text.AsSpan(copied..(start + length)));
        return filled.ToString();
    }

    /// <summary>Notes a line ending, which parts attributes as a space does.</summary>
    public void EndLine() => _tracker.Read("\n");

    private static string EncodeAllButNames(string text)
    {
        StringBuilder encoded = new();
        foreach (char character in text)
        {
            if (char.IsAscii(character) && !InertInName.Contains(character))
            {
                encoded.Append(CultureInfo.InvariantCulture, $"&#{(int)character};");
            }
            else
            {
                encoded.Append(character);
            }
        }

        return encoded.ToString();
    }

    private void Append(StringBuilder filled, ReadOnlySpan<char> html)
    {
        filled.Append(html);
        _tracker.Read(html);
    }

    private string Spell(Inline hole)
    {
        string text = Skeleton.TextOf(hole);
        switch (_tracker.Place)
        {
            case HtmlPlace.Text when hole is UnprocessedInline unprocessed:
                return Spell(unprocessed.Inline);
            case HtmlPlace.Text:
                string html = hole is Text ? FallbackMarkup.Escape(text) : HtmlSpelling.Of(hole, context);
                return hole is HtmlInline ? html : MentionEscaper.EscapeHtml(html, context.Style);
            case HtmlPlace.QuotedValue when _tracker.Quote == '\'':
                return FallbackMarkup.Escape(text).Replace("'", "&#39;", StringComparison.Ordinal);
            case HtmlPlace.QuotedValue or HtmlPlace.Declaration:
                return FallbackMarkup.Escape(text);
            case HtmlPlace.Comment:
                // Two dashes before a raw ">" would end the comment.
                return FallbackMarkup.Escape(text).Replace("--", "-&#45;", StringComparison.Ordinal);
            case HtmlPlace.BeforeValue or HtmlPlace.UnquotedValue:
                return EncodeAllButNames(text);
            case HtmlPlace.TagName:
                return Vet(text, InertInName, ErrorCodes.InvalidTagName, "a tag name");
            case HtmlPlace.Tag:
                return Vet(text, InertInName, ErrorCodes.InvalidAttributeName, "an attribute name");
            case HtmlPlace.Script:
                return Vet(text, InertInScript, ErrorCodes.InvalidStructure, "a script or a style sheet");
            default:
                throw new UnreachableException($"No spelling for {_tracker.Place}.");
        }
    }

    /// <summary>For the places where HTML has no escapes.</summary>
    private string Vet(string text, SearchValues<char> inert, string code, string place)
    {
        if (!text.AsSpan().ContainsAnyExcept(inert))
        {
            return text;
        }

        context.Report(code, $"The text \"{text}\" cannot be escaped in {place}, which raw HTML has opened.", node);
        return "";
    }
}
