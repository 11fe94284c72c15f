using System.Text.Json.Nodes;
using Markwright.Parsing;
using Markwright.Syntax;

namespace Markwright.Extensions;

/// <summary>
/// A word that an <see cref="AbbreviationDefinition"/> explains. Only ASCII punctuation may stand between it and the
/// whitespace or markup on each side. Without its definition, it is written as <c>&lt;abbr&gt;</c>.
/// </summary>
public sealed record Abbreviation : RuleInline
{
    internal static readonly InlineSyntax Syntax = new AbbreviationRule();

    /// <summary>Creates an abbreviation.</summary>
    public Abbreviation(string label, string description)
    {
        Label = label;
        Description = description;
    }

    /// <summary>The text that readers see.</summary>
    public string Label { get; init => field = Require.NotNull(value); }

    /// <summary>What it stands for.</summary>
    public string Description { get; init => field = Require.NotNull(value); }

    /// <inheritdoc/>
    public override SyntaxRule Rule => Syntax;

    private sealed class AbbreviationRule() : InlineSyntax(typeof(Abbreviation))
    {
        public override string MdastType => "abbr";

        public override void Scan(ref InlineCursor cursor)
        {
            if (cursor.Consult(Glossary.Of).FindFirst(cursor.Text, out int start) is { } word)
            {
                cursor.Skip(start);
                cursor.Take(word, word.Label.Length);
                cursor.Expand(word.Description.Length);
            }
        }

        public override Markers? Spell(Node node) => new(TextOf(node));

        public override string TextOf(Node node) => ((Abbreviation)node).Label;

        public override void StartHtml(Node node, HtmlOutput output) =>
            output.StartTag("abbr").Attribute("title", ((Abbreviation)node).Description);

        public override void EndHtml(Node node, HtmlOutput output) => output.EndTag("abbr");

        public override void WriteMdast(Node node, JsonObject fields) =>
            fields["title"] = ((Abbreviation)node).Description;

        public override Node ReadMdast(JsonObject fields) =>
            new Abbreviation((string?)fields["value"] ?? "", (string?)fields["title"] ?? "");
    }
}
