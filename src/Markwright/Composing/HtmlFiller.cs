using System.Globalization;
using System.Text;
using Markwright.Grammar;
using Markwright.Html;
using Markwright.Html.Markup;
using Markwright.Syntax;
using Markwright.Syntax.Building;
using Markwright.Writing.Inlines;

namespace Markwright.Composing;

/// <summary>
/// Fills the holes in a template's raw HTML: in text, in comments, and in the quoted values of attributes that run nothing.
/// It is given all the raw HTML in order, since a tag or a script may be left open from one piece to the next.
/// </summary>
internal sealed class HtmlFiller(TemplateText text, MarkdownOptions options)
{
    private readonly HtmlPlaceTracker _tracker = new();

    /// <summary>The first hole in the quoted value that is being read.</summary>
    private Hole? _holeInValue;

    /// <summary>What fills that value, if it is a URL.</summary>
    private UrlFiller? _url;

    private bool IsInInertAttribute =>
        Vocabulary.IsSafeTag(_tracker.Tag) && (Vocabulary.IsSafeAttribute(_tracker.Attribute) || _tracker.Attribute is "name");

    public string Fill(string html) => string.Join('\n', html.Split('\n').Select(FillLine));

    /// <summary>
    /// For a hole in Markdown's own text, which a browser reads as part of whatever the raw HTML before it left open.
    /// </summary>
    public void CheckOutsideMarkup(Hole hole)
    {
        if (_tracker.Place is not (HtmlPlace.Text or HtmlPlace.Comment))
        {
            throw hole.RefusePlace("raw HTML that is left open");
        }
    }

    /// <summary>
    /// A blank line would end the block, a dash could help end a comment, and a brace could open a site's template tag.
    /// </summary>
    private static string Escape(string value, bool inComment)
    {
        StringBuilder escaped = new(value.Length);
        for (int index = 0; index < value.Length; index++)
        {
            char c = value[index];
            bool isEdgeOfComment = inComment && c is '-' or '!' && (index == 0 || index == value.Length - 1);
            bool needsNumber = isEdgeOfComment || c is '\'' or '\n' or '\r' or '{';
            _ = c switch
            {
                '&' => escaped.Append("&amp;"),
                '<' => escaped.Append("&lt;"),
                '>' => escaped.Append("&gt;"),
                '"' => escaped.Append("&quot;"),
                _ when needsNumber => escaped.Append(CultureInfo.InvariantCulture, $"&#{(int)c};"),
                _ => escaped.Append(c),
            };
        }

        return escaped.ToString();
    }

    private string FillLine(string line)
    {
        StringBuilder filled = new();
        foreach ((string literal, Hole? hole) in text.Split(line))
        {
            filled.Append(literal);
            Read(literal);
            if (hole is not null)
            {
                string value = Spell(hole);
                filled.Append(value);
                hole.IsFilled = true;
                if (_tracker.Place == HtmlPlace.QuotedValue)
                {
                    _tracker.Read(value);
                    _holeInValue ??= hole;
                }
            }
        }

        Read("\n");
        string result = filled.ToString();
        bool wouldEndBlock = TemplateText.HasHole(line) && Characters.IsBlank(result);
        return wouldEndBlock ? result + "&#32;" : result;
    }

    private void Read(string literal)
    {
        int valueEnd = _holeInValue is null ? -1 : literal.IndexOf(_tracker.Quote);
        if (valueEnd >= 0)
        {
            EndValue(literal[..valueEnd]);
        }

        _url?.AddLiteral(Escapes.DecodeEntities(literal));
        _tracker.Read(literal);
    }

    /// <param name="rest">What a quoted value with holes still has before its closing quote.</param>
    private void EndValue(string rest)
    {
        string value = Escapes.DecodeEntities(_tracker.Value + rest);
        CheckUrl(_holeInValue!, value);
        _url?.AddLiteral(Escapes.DecodeEntities(rest));
        _url?.CheckHost(value);
        _holeInValue = null;
        _url = null;
    }

    /// <summary>Raw HTML is not vetted when it is rendered, and a scheme may be spread over several holes.</summary>
    private void CheckUrl(Hole hole, string value)
    {
        bool isUrl = Vocabulary.HoldsUrl(_tracker.Attribute) && value is not "";
        if (isUrl && UrlPolicy.Vet(value, UrlKind.Link, new HtmlOptions()).IsEmpty)
        {
            throw hole.Refuse("gives raw HTML a URL that could run a script");
        }
    }

    private string Spell(Hole hole) => _tracker.Place switch
    {
        HtmlPlace.Text when hole.TryGetPhrase(out string phrase) => MakeInert(Escape(phrase, inComment: false)),
        HtmlPlace.Text => MakeInert(Render(hole)),
        HtmlPlace.Comment => Escape(hole.AsText("a comment"), inComment: true),
        HtmlPlace.QuotedValue when IsInInertAttribute => Escape(ValueInAttribute(hole), inComment: false),
        HtmlPlace.QuotedValue => throw hole.RefusePlace($"the attribute {_tracker.Attribute} of <{_tracker.Tag}>"),
        HtmlPlace.Script => throw hole.RefusePlace($"the content of <{_tracker.Tag}>"),
        HtmlPlace.TagName => throw hole.RefusePlace("the name of a tag"),
        _ => throw hole.RefusePlace("a tag, outside the quotes of a value"),
    };

    private string ValueInAttribute(Hole hole)
    {
        if (_url is null && Vocabulary.HoldsUrl(_tracker.Attribute))
        {
            _url = new();
            _url.AddLiteral(Escapes.DecodeEntities(_tracker.Value));
        }

        return _url is null ? hole.AsText("an attribute") : _url.AddHole(hole);
    }

    private string MakeInert(string html) => MentionEscaper.EscapeHtml(html, options.Writer);

    /// <summary>Markdown is not read inside an HTML block, so nodes go there as their HTML.</summary>
    private string Render(Hole hole)
    {
        HtmlRenderer renderer = new(options);
        string html = string.Concat(Content.ToFlow(hole.Value).Select(node => renderer.Render(node)));
        return Lines.Normalize(html.TrimEnd('\n')).Replace("\n", "&#10;", StringComparison.Ordinal);
    }
}
