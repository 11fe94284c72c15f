using System.Text.Json.Nodes;
using Markwright.Grammar;
using Markwright.Syntax;

namespace Markwright.Parsing;

/// <summary>
/// A span between two equal runs of one character, such as <c>==text==</c>. It nests with emphasis as emphasis does with itself.
/// A run of any other length is left to other rules, or is text.
/// </summary>
public sealed class DelimiterSyntax : SyntaxRule
{
    /// <summary>The longest run that can be a delimiter.</summary>
    internal const int MaxLength = 3;

    /// <summary>How many rules can be in force at once, at most: one for each length of each punctuation character.</summary>
    internal const int MostRules = MaxLength * 32;

    /// <summary>ASCII punctuation, less the characters of emphasis, code, links, escapes, entities and tags.</summary>
    private const string FreeCharacters = "!\"#$%'+,-./:;=?@^{|}~";

    private readonly Markers _markers;

    /// <summary>Creates a rule.</summary>
    /// <param name="delimiter">One to three of the same character: ASCII punctuation that CommonMark's inlines do not use.</param>
    /// <param name="node">A node without children, which is copied for each span.</param>
    /// <param name="tag">The name of its HTML element.</param>
    public DelimiterSyntax(string delimiter, RuleInline node, string tag)
        : base(Require.NotNull(node, nameof(node)).GetType())
    {
        ArgumentNullException.ThrowIfNull(delimiter);
        if (delimiter.Length is 0 or > MaxLength || delimiter.AsSpan().ContainsAnyExcept(delimiter[0]))
        {
            throw new ArgumentException("A delimiter must be one to three of the same character.", nameof(delimiter));
        }

        Require.OneOf(delimiter[0], FreeCharacters, nameof(delimiter));
        if (!HtmlSyntax.IsTagName(tag))
        {
            throw new ArgumentException($"\"{tag}\" is not a tag name.", nameof(tag));
        }

        Delimiter = delimiter;
        Node = node;
        Tag = tag;
        _markers = new(delimiter, delimiter);
    }

    /// <summary>The run on each side of the span.</summary>
    public string Delimiter { get; }

    /// <summary>The name of its HTML element.</summary>
    public string Tag { get; }

    /// <summary>Where a run can open or close a span.</summary>
    public DelimiterFlanking Flanking { get; init => field = Require.Defined(value); }

    internal RuleInline Node { get; }

    /// <inheritdoc/>
    public override Markers? Spell(Node node) => _markers;

    /// <inheritdoc/>
    public override void StartHtml(Node node, HtmlOutput output) => Require.NotNull(output, nameof(output)).StartTag(Tag).FinishTag();

    /// <inheritdoc/>
    public override void EndHtml(Node node, HtmlOutput output) => Require.NotNull(output, nameof(output)).EndTag(Tag);

    /// <summary>Adds the tag, as rehype expects it.</summary>
    public override void WriteMdast(Node node, JsonObject fields) =>
        Require.NotNull(fields, nameof(fields))["data"] = new JsonObject { ["hName"] = Tag };

    /// <inheritdoc/>
    public override Node ReadMdast(JsonObject fields) => Node;

    internal bool CanOpen(CharClass before, CharClass after) => Flanking switch
    {
        DelimiterFlanking.Standard => Grammar.Flanking.IsLeftFlanking(before, after),
        DelimiterFlanking.WholeWords => Grammar.Flanking.OpensWord(before, after),
        DelimiterFlanking.Attached => after != CharClass.Whitespace,
    };

    internal bool CanClose(CharClass before, CharClass after) => Flanking == DelimiterFlanking.Attached
        ? Grammar.Flanking.IsLeftFlanking(after, before)
        : CanOpen(after, before);
}

/// <summary>Where a delimiter run can open or close a span. None opens before whitespace or closes after it.</summary>
public enum DelimiterFlanking
{
    /// <summary>Where <c>*</c> can, which includes the inside of a word.</summary>
    Standard,

    /// <summary>Where <c>_</c> can, so that <c>C++11 and C++14</c> is text.</summary>
    WholeWords,

    /// <summary>Where <c>*</c> can. It also opens between a letter and punctuation, as in <c>H^+^</c>.</summary>
    Attached,
}
