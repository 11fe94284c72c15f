using System.Runtime.CompilerServices;
using System.Text.Json.Nodes;
using Markwright.Grammar;
using Markwright.Parsing;
using Markwright.Syntax;
using Markwright.Syntax.Building;

namespace Markwright.Extensions;

/// <summary>
/// What a language model thought before it answered: the blocks after <c>&lt;think&gt;</c> or <c>&lt;thinking&gt;</c>
/// at the start of a line, up to either end tag anywhere in a line. Readers see it folded, whether or not it has ended.
/// </summary>
public sealed record Thinking : RuleBlock
{
    internal static readonly BlockSyntax Syntax = new ThinkingRule();

    /// <summary>Creates one around its content.</summary>
    public Thinking(params NodeList<Block> blocks) => Blocks = blocks;

    /// <summary>
    /// Creates one from strings, nodes and interpolated strings, as <see cref="NodeContent"/> describes.
    /// </summary>
    [OverloadResolutionPriority(1)]
    public Thinking(in NodeContent? content, params NodeContent?[] more) => Blocks = Content.ToBlocks(content, more);

    /// <summary>Creates one from sequences and other values too, as <see cref="NodeContent"/> describes.</summary>
    public Thinking(object? content = null, params object?[] more) => Blocks = Content.ToBlocks(content, more);

    /// <inheritdoc/>
    public override SyntaxRule Rule => Syntax;

    private sealed class ThinkingRule() : BlockSyntax(typeof(Thinking), "<", BlockShape.FencedContainer)
    {
        private const string StartTag = "<think";
        private const string EndTag = "</think";

        public override void Scan(ref BlockCursor cursor)
        {
            int length = cursor.Line.StartsWith(StartTag) ? TagEnd(cursor.Line, StartTag.Length) : 0;
            if (length > 0)
            {
                cursor.Enter(new Thinking(), length);
            }
        }

        public override Range? FindClosing(ReadOnlySpan<char> opening, ReadOnlySpan<char> line)
        {
            int start = 0;
            while (line[start..].IndexOf(EndTag) is >= 0 and int skipped)
            {
                start += skipped;
                int end = TagEnd(line, start + EndTag.Length);

                // A thought may speak of "`</think>`".
                bool isCode = Characters.At(line, start - 1) == '`' && Characters.At(line, end) == '`';
                if (end > 0 && !isCode)
                {
                    return start..end;
                }

                start += EndTag.Length;
            }

            return null;
        }

        public override Markers? Spell(Node node) => new("<think>", "</think>");

        public override void StartHtml(Node node, HtmlOutput output)
        {
            output.StartTag("details").Attribute("class", "thinking").WriteRaw("\n");
            output.StartTag("summary").WriteText("Thinking").EndTag("summary").WriteRaw("\n");
        }

        public override void EndHtml(Node node, HtmlOutput output) => output.EndTag("details");

        public override Node ReadMdast(JsonObject fields) => new Thinking();

        /// <summary>Where a tag ends that has come as far as <c>think</c>, or 0 if it is another.</summary>
        private static int TagEnd(ReadOnlySpan<char> line, int index) => line[index..] switch
        {
            ['>', ..] => index + ">".Length,
            ['i', 'n', 'g', '>', ..] => index + "ing>".Length,
            _ => 0,
        };
    }
}
