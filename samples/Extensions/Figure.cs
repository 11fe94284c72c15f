using System.Text.Json.Nodes;
using Markwright.Parsing;
using Markwright.Syntax;

namespace Extensions;

/// <summary>
/// Markdig's figure: blocks between two lines of <c>^^^</c>, each of which may go on with a caption. Its children are
/// the caption above, the content and the caption below.
/// </summary>
public sealed record Figure : RuleBlock
{
    public static BlockSyntax Syntax { get; } = new FigureSyntax();

    public override SyntaxRule Rule => Syntax;

    private sealed class FigureSyntax() : BlockSyntax(typeof(Figure), "^", BlockShape.Divided)
    {
        private const string Fence = "^^^";

        public override void Scan(ref BlockCursor cursor)
        {
            if (Closes(cursor.Line, cursor.Line))
            {
                cursor.Open(new Figure());
            }
        }

        public override bool Continues(ReadOnlySpan<char> opening, ReadOnlySpan<char> line) => true;

        public override bool Closes(ReadOnlySpan<char> opening, ReadOnlySpan<char> line) =>
            line is Fence || line.StartsWith(Fence + " ");

        public override BlockPart Divide(RuleBlock node, IReadOnlyList<string> lines)
        {
            int end = lines.Count > 1 && Closes(lines[0], lines[^1].Trim()) ? lines.Count - 1 : lines.Count;
            BlockPart content =
                new(new FigurePart(IsCaption: false), Enumerable.Range(1, end - 1).Select(line => (line, ..)));
            return new(node, [Caption(0), content, Caption(end)]);

            BlockPart Caption(int line) => new(
                new FigurePart(IsCaption: true),
                lines.Skip(line).Take(1)
                    .Select(text => (line, (text.Length - text.TrimStart(' ', '\t', '^').Length)..)));
        }

        public override IReadOnlyList<string>? Compose(
            RuleBlock node, Func<RuleBlock, int, IReadOnlyList<string>> write) =>
            node.Blocks is [FigurePart above, FigurePart content, FigurePart below]
                ? [FenceWith(write(above, 1)), .. write(content, 1), FenceWith(write(below, 1))]
                : null;

        public override void StartHtml(Node node, HtmlOutput output) => output.StartTag("figure");

        public override void EndHtml(Node node, HtmlOutput output) => output.EndTag("figure");

        public override Node ReadMdast(JsonObject fields) => new Figure();

        private static string FenceWith(IReadOnlyList<string> caption) =>
            $"{Fence} {string.Join(' ', caption)}".TrimEnd();
    }
}

/// <summary>The content of a <see cref="Figure"/>, or one of its captions.</summary>
public sealed record FigurePart(bool IsCaption) : RuleBlock
{
    public static SyntaxRule Syntax { get; } = new PartRule();

    public override SyntaxRule Rule => Syntax;

    private sealed class PartRule() : SyntaxRule(typeof(FigurePart))
    {
        public override void StartHtml(Node node, HtmlOutput output)
        {
            if (node is FigurePart { IsCaption: true, Blocks.Count: > 0 })
            {
                output.StartTag("figcaption");
            }
        }

        public override void EndHtml(Node node, HtmlOutput output)
        {
            if (node is FigurePart { IsCaption: true, Blocks.Count: > 0 })
            {
                output.EndTag("figcaption");
            }
        }

        public override void WriteMdast(Node node, JsonObject fields) =>
            fields["caption"] = ((FigurePart)node).IsCaption;

        public override Node ReadMdast(JsonObject fields) => new FigurePart((bool?)fields["caption"] ?? false);
    }
}
