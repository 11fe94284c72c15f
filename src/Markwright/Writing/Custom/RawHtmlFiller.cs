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

    private readonly StringBuilder _tagName = new();
    private State _state;
    private char _quote;

    private enum State
    {
        Content,
        TagName,
        BetweenAttributes,
        BeforeValue,
        UnquotedValue,
        QuotedValue,
        Comment,

        /// <summary>The content of <c>script</c> or <c>style</c>, where character references are not decoded.</summary>
        Script,
    }

    /// <summary>The next part of the HTML, with its holes filled.</summary>
    public string Fill(Skeleton skeleton, Range range)
    {
        (int start, int length) = range.GetOffsetAndLength(skeleton.Text.Length);
        StringBuilder filled = new();
        for (int position = start; position < start + length; position++)
        {
            if (skeleton.HoleAt(position) is { } hole)
            {
                filled.Append(Spell(hole));
            }
            else
            {
                filled.Append(skeleton.Text[position]);
                _state = StateAfter(skeleton.Text, position);
            }
        }

        return filled.ToString();
    }

    /// <summary>Notes a line ending, which parts attributes as a space does.</summary>
    public void EndLine() => _state = StateAfter("\n", 0);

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

    private string Spell(Inline hole)
    {
        string text = Skeleton.TextOf(hole);
        switch (_state)
        {
            case State.Content when hole is UnprocessedInline unprocessed:
                return Spell(unprocessed.Inline);
            case State.Content:
                return hole is Text ? FallbackMarkup.Escape(text) : HtmlSpelling.Of(hole, context);
            case State.QuotedValue when _quote == '\'':
                return FallbackMarkup.Escape(text).Replace("'", "&#39;", StringComparison.Ordinal);
            case State.QuotedValue:
                return FallbackMarkup.Escape(text);
            case State.Comment:
                // Two dashes before a raw ">" would end the comment.
                return FallbackMarkup.Escape(text).Replace("--", "-&#45;", StringComparison.Ordinal);
            case State.BeforeValue or State.UnquotedValue:
                _state = State.UnquotedValue;
                return EncodeAllButNames(text);
            case State.TagName:
                _tagName.Append(text);
                return Vet(text, InertInName, ErrorCodes.InvalidTagName, "a tag name");
            case State.BetweenAttributes:
                return Vet(text, InertInName, ErrorCodes.InvalidAttributeName, "an attribute name");
            case State.Script:
                return Vet(text, InertInScript, ErrorCodes.InvalidStructure, "a script or a style sheet");
            default:
                throw new UnreachableException($"No spelling for {_state}.");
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

    private State StateAfter(string html, int position)
    {
        char character = html[position];
        bool isSpace = Characters.IsSeparator(character);
        switch (_state)
        {
            case State.Content when character == '<':
                return StateAfterLessThan(html.AsSpan(position));
            case State.Script when character == '<' && EndsScript(html.AsSpan(position)):
                return StateAfterLessThan(html.AsSpan(position));
            case State.Comment when html.AsSpan(0, position + 1).EndsWith("-->"):
                return State.Content;
            case State.QuotedValue when character == _quote:
                return State.BetweenAttributes;
            case State.Content or State.Script or State.Comment or State.QuotedValue:
                return _state;
            case var _ when character == '>':
                return OpensScript() ? State.Script : State.Content;
            case State.TagName or State.UnquotedValue when isSpace:
                return State.BetweenAttributes;
            case State.TagName:
                _tagName.Append(character);
                return State.TagName;
            case State.BetweenAttributes when character == '=':
                return State.BeforeValue;
            case State.BeforeValue when character is '"' or '\'':
                _quote = character;
                return State.QuotedValue;
            case State.BeforeValue when !isSpace:
                return State.UnquotedValue;
            default:
                return _state;
        }
    }

    private State StateAfterLessThan(ReadOnlySpan<char> html)
    {
        _tagName.Clear();
        if (html.StartsWith("<!--"))
        {
            return State.Comment;
        }

        char next = Characters.At(html, 1);
        return char.IsAsciiLetter(next) || next == '/' ? State.TagName : State.Content;
    }

    private bool EndsScript(ReadOnlySpan<char> html) =>
        html.StartsWith($"</{_tagName}", StringComparison.OrdinalIgnoreCase);

    private bool OpensScript() => _tagName.ToString().ToUpperInvariant() is "SCRIPT" or "STYLE";
}
