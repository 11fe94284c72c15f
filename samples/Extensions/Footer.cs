using System.Text.Json.Nodes;
using Markwright.Parsing;
using Markwright.Syntax;

namespace Extensions;

/// <summary>Markdig's footer: blocks with <c>^^</c> before each line.</summary>
public sealed record Footer : RuleBlock
{
    public static BlockSyntax Syntax { get; } = new FooterSyntax();

    public override SyntaxRule Rule => Syntax;

    private sealed class FooterSyntax() : BlockSyntax(typeof(Footer), "^", BlockShape.Divided)
    {
        public override void Scan(ref BlockCursor cursor)
        {
            if (Continues(cursor.Line, cursor.Line))
            {
                cursor.Open(new Footer());
            }
        }

        public override bool Continues(ReadOnlySpan<char> opening, ReadOnlySpan<char> line) =>
            line is "^^" or ['^', '^', ' ', ..];

        public override BlockPart Divide(RuleBlock node, IReadOnlyList<string> lines) =>
            new(node, lines.Select((line, index) => (index, Math.Min(line.Length, "^^ ".Length)..)));

        public override IReadOnlyList<string> Compose(
            RuleBlock node, Func<RuleBlock, int, IReadOnlyList<string>> write) =>
            [.. write(node, 1).DefaultIfEmpty("").Select(line => line is "" ? "^^" : "^^ " + line)];

        public override void StartHtml(Node node, HtmlOutput output) => output.StartTag("footer");

        public override void EndHtml(Node node, HtmlOutput output) => output.EndTag("footer");

        public override Node ReadMdast(JsonObject fields) => new Footer();
    }
}
