using Markwright.Parsing;
using Markwright.Syntax;

namespace Markwright.Tests.Generators;

/// <summary>One rule of each kind, as a user would write them.</summary>
internal static class UserSyntax
{
    public static SyntaxRule[] Rules { get; } = [Spoiler.Syntax, Gloss.Syntax, Box.Syntax];
}

/// <summary><c>%%text%%</c>.</summary>
internal sealed record Spoiler : RuleInline
{
    public static readonly DelimiterSyntax Syntax = new("%%", new Spoiler(), "s");

    public override SyntaxRule Rule => Syntax;
}

/// <summary><c>?(text)</c>, which ends at the first parenthesis without a backslash.</summary>
internal sealed record Gloss : RuleInline
{
    public static readonly InlineSyntax Syntax = new GlossRule();

    public override SyntaxRule Rule => Syntax;

    private sealed class GlossRule() : InlineSyntax(typeof(Gloss), '?')
    {
        public override void Scan(ref InlineCursor cursor)
        {
            ReadOnlySpan<char> text = cursor.Text;
            int end = 2;
            while (end < text.Length && text[end] is not ('(' or ')'))
            {
                end += text[end] == '\\' ? 2 : 1;
            }

            if (text.StartsWith("?(") && end > 2 && end < text.Length && text[end] == ')')
            {
                cursor.Take(new Gloss(), end + 1, 2..end);
            }
        }

        public override Markers? Spell(Node node) => new("?(", ")");

        public override void StartHtml(Node node, HtmlOutput output) => output.StartTag("dfn").FinishTag();

        public override void EndHtml(Node node, HtmlOutput output) => output.EndTag("dfn");
    }
}

/// <summary>Blocks between <c>;box</c> and <c>end</c>.</summary>
internal sealed record Box : RuleBlock
{
    public static readonly BlockSyntax Syntax = new BoxRule();

    public override SyntaxRule Rule => Syntax;

    private sealed class BoxRule() : BlockSyntax(typeof(Box), ";", BlockShape.FencedContainer)
    {
        public override void Scan(ref BlockCursor cursor)
        {
            if (cursor.Line is ";box")
            {
                cursor.Open(new Box());
            }
        }

        public override bool Closes(ReadOnlySpan<char> opening, ReadOnlySpan<char> line) => line is "end";

        public override Markers? Spell(Node node) => new(";box", "end");

        public override void StartHtml(Node node, HtmlOutput output) => output.StartTag("aside").WriteRaw("\n");

        public override void EndHtml(Node node, HtmlOutput output) => output.EndTag("aside");
    }
}

/// <summary>A custom inline that writes itself, and is read back as an element.</summary>
internal sealed record Sample : CustomInline
{
    public override void WriteMarkdown(MarkdownOutput output) =>
        output.WriteRaw("<samp>").WriteInlines(Inlines).WriteRaw("</samp>");
}

/// <summary>A custom block that writes itself, and is read back as a quote.</summary>
internal sealed record Quotation : CustomBlock
{
    public override void WriteMarkdown(MarkdownOutput output) => output.WriteBlocks([new BlockQuote(Blocks)]);
}
