using System.Text.Json.Nodes;
using Markwright.Parsing;
using Markwright.Syntax;

namespace Extensions;

/// <summary>Blocks between <c>:::spoiler Title</c> and <c>:::</c>, which readers unfold. <c>:::spoiler+</c> starts unfolded.</summary>
public sealed record Spoiler : RuleBlock
{
    public Spoiler(params NodeList<Block> blocks) => Blocks = blocks;

    public static BlockSyntax Syntax { get; } = new SpoilerRule();

    public bool IsOpen { get; init; }

    public override SyntaxRule Rule => Syntax;

    private sealed class SpoilerRule() : BlockSyntax(typeof(Spoiler), ":", BlockShape.FencedContainer)
    {
        private const string Folded = ":::spoiler";
        private const string Unfolded = ":::spoiler+";
        private const string Closing = ":::";

        public override void Scan(ref BlockCursor cursor)
        {
            int space = cursor.Line.IndexOf(' ');
            ReadOnlySpan<char> marker = space < 0 ? cursor.Line : cursor.Line[..space];
            if (marker is Folded or Unfolded)
            {
                cursor.Open(new Spoiler { IsOpen = marker is Unfolded }, title: space < 0 ? null : space..);
            }
        }

        public override bool Closes(ReadOnlySpan<char> opening, ReadOnlySpan<char> line) => line is Closing;

        public override Markers? Spell(Node node)
        {
            var spoiler = (Spoiler)node;
            string marker = spoiler.IsOpen ? Unfolded : Folded;
            return new(spoiler.Title is null ? marker : marker + " ", Closing);
        }

        public override void StartHtml(Node node, HtmlOutput output)
        {
            var spoiler = (Spoiler)node;
            output.StartTag("details");
            if (spoiler.IsOpen)
            {
                output.Attribute("open");
            }

            output.StartTag("summary").WriteInlines(spoiler.Title?.Inlines ?? ["Spoiler"]).EndTag("summary");
        }

        public override void EndHtml(Node node, HtmlOutput output) => output.EndTag("details");

        public override void WriteMdast(Node node, JsonObject fields) => fields["open"] = ((Spoiler)node).IsOpen;

        public override Node ReadMdast(JsonObject fields) => new Spoiler { IsOpen = (bool?)fields["open"] ?? false };
    }
}
