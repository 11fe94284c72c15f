using System.Text.Json.Nodes;
using Markwright.Parsing;
using Markwright.Syntax;

namespace Markwright.Extensions;

/// <summary>
/// <c>*[HTML]: Hyper Text</c>, which makes an <see cref="Abbreviation"/> of that word anywhere in its document. The
/// first of each label wins. It has no HTML of its own.
/// </summary>
public sealed record AbbreviationDefinition : RuleDefinition
{
    internal static readonly BlockSyntax Syntax = new DefinitionRule();

    /// <summary>Creates a definition.</summary>
    public AbbreviationDefinition(string label, string description)
    {
        Label = label;
        Description = description;
    }

    /// <summary>The word or words, in their exact letter case: up to 100 characters, without square brackets.</summary>
    public string Label { get; init => field = Require.NotNull(value); }

    /// <summary>What they stand for, as one line of plain text.</summary>
    public string Description { get; init => field = Require.NotNull(value); }

    /// <inheritdoc/>
    public override SyntaxRule Rule => Syntax;

    private sealed class DefinitionRule() : BlockSyntax(typeof(AbbreviationDefinition), "*", BlockShape.VerbatimLeaf)
    {
        /// <summary>Each word of <c>a a a a …</c> is compared with as much of a label as it matches.</summary>
        private const int LongestLabel = 100;

        public override string MdastType => "abbrDefinition";

        public override void Scan(ref BlockCursor cursor)
        {
            if (Read(cursor.Line) is { } definition)
            {
                cursor.Take(definition);
            }
        }

        public override Markers? Spell(Node node)
        {
            var definition = (AbbreviationDefinition)node;
            string line = $"*[{definition.Label}]: {definition.Description}";
            return Read(line) == definition ? new(line) : null;
        }

        public override string TextOf(Node node) => "";

        public override void WriteMdast(Node node, JsonObject fields)
        {
            var definition = (AbbreviationDefinition)node;
            fields["label"] = definition.Label;
            fields["value"] = definition.Description;
        }

        public override Node ReadMdast(JsonObject fields) =>
            new AbbreviationDefinition((string?)fields["label"] ?? "", (string?)fields["value"] ?? "");

        private static AbbreviationDefinition? Read(ReadOnlySpan<char> line)
        {
            ReadOnlySpan<char> rest = line.StartsWith("*[") ? line["*[".Length..] : "";
            int end = rest.IndexOfAny('[', ']');
            if (end is < 0 or > LongestLabel || !rest[end..].StartsWith("]:"))
            {
                return null;
            }

            ReadOnlySpan<char> label = rest[..end].Trim(" \t");
            return label.IsEmpty ? null : new(label.ToString(), rest[(end + "]:".Length)..].Trim(" \t").ToString());
        }
    }
}
