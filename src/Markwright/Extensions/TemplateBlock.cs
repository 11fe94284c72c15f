using System.Text.Json.Nodes;
using Markwright.Grammar;
using Markwright.Parsing;
using Markwright.Syntax;

namespace Markwright.Extensions;

/// <summary>
/// Lines that a template engine takes verbatim: those between <c>{% raw %}</c> or <c>{% highlight %}</c> and its end tag,
/// or between <c>{{&lt; name &gt;}}</c> and <c>{{&lt; /name &gt;}}</c>. In HTML all of it is preformatted text.
/// </summary>
public sealed record TemplateBlock : RuleBlock
{
    internal static readonly BlockSyntax Syntax = new TemplateBlockRule();

    /// <summary>Creates a block.</summary>
    public TemplateBlock(string opening, string body, string closing)
    {
        Opening = opening;
        Body = body;
        Closing = closing;
    }

    /// <summary>The line that starts with the opening tag.</summary>
    public string Opening { get; init => field = Require.NotNull(value); }

    /// <summary>The lines between, each ending in <c>\n</c>. Other line endings are converted, and a missing last one is added.</summary>
    public string Body { get; init => field = Lines.Terminate(Require.NotNull(value)); }

    /// <summary>The line that holds the closing tag. It is empty if the quote or item around the block ended before that line.</summary>
    public string Closing { get; init => field = Require.NotNull(value); }

    /// <inheritdoc/>
    public override SyntaxRule Rule => Syntax;

    private sealed class TemplateBlockRule() : BlockSyntax(typeof(TemplateBlock), "{", BlockShape.VerbatimLeaf)
    {
        public override void Scan(ref BlockCursor cursor)
        {
            ReadOnlySpan<char> line = cursor.Line;
            if (AwaitsCloser(line) && OpensBody(line, cursor.Offset, cursor.Recall(TemplateIndex.Of)))
            {
                cursor.Open(new TemplateBlock(line.ToString(), "", ""));
            }
        }

        public override bool AwaitsCloser(ReadOnlySpan<char> line) => TemplateSyntax.MayOpenVerbatim(line);

        public override bool Closes(ReadOnlySpan<char> opening, ReadOnlySpan<char> line)
        {
            for (int brace = line.IndexOf('{'); brace >= 0; brace = line.IndexOf('{'))
            {
                if (TemplateSyntax.KeyClosedBy(line[brace..]) is { } key && key == TemplateSyntax.KeyOpenedBy(opening))
                {
                    return true;
                }

                line = line[(brace + 1)..];
            }

            return false;
        }

        public override Block Complete(Block node, string lines, string? closing) =>
            (TemplateBlock)node with { Body = lines, Closing = closing ?? "" };

        public override Markers? Spell(Node node)
        {
            var block = (TemplateBlock)node;
            string bothLines = $"{block.Opening}\n{block.Closing}";
            bool areTwoLines = bothLines.AsSpan().Count('\n') == 1 && !bothLines.Contains('\r');
            bool readsBack = areTwoLines && OpensBody(block.Opening, 0, TemplateIndex.Of(bothLines));
            return readsBack ? new(block.Opening, block.Closing) : null;
        }

        public override string TextOf(Node node) => ((TemplateBlock)node).Body;

        public override void WriteHtml(Node node, HtmlOutput output)
        {
            var block = (TemplateBlock)node;
            output.StartTag("pre").Attribute("class", "template").WriteText($"{block.Opening}\n{block.Body}{block.Closing}").EndTag("pre");
        }

        public override void WriteMdast(Node node, JsonObject fields)
        {
            var block = (TemplateBlock)node;
            fields["opening"] = block.Opening;
            fields["value"] = block.Body;
            fields["closing"] = block.Closing;
        }

        public override Node ReadMdast(JsonObject fields) =>
            new TemplateBlock((string?)fields["opening"] ?? "", (string?)fields["value"] ?? "", (string?)fields["closing"] ?? "");

        /// <summary>Whether the line starts with a tag whose body ends on a later line. One that ends on this line is an inline.</summary>
        private static bool OpensBody(ReadOnlySpan<char> line, int offset, TemplateIndex index)
        {
            int length = TemplateSyntax.StartsTag(line) ? index.TagLength(line, offset) : 0;
            return length > 0 && index.VerbatimCloserOf(offset) > offset + line.Length;
        }
    }
}
