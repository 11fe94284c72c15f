using Markwright.Parsing;
using Markwright.Syntax;

namespace Markwright.Extensions;

/// <summary>LaTeX's own delimiters, and <c>$$</c> as a true fence. They are other spellings of the built-in math nodes.</summary>
internal static class LatexMath
{
    /// <summary><c>\(…\)</c> and <c>\[…\]</c>.</summary>
    public static readonly InlineSyntax Span = new SpanRule();

    /// <summary>Lines between <c>$$</c> and <c>$$</c>, or between <c>\[</c> and <c>\]</c>.</summary>
    public static readonly BlockSyntax Fence = new FenceRule();

    private sealed class SpanRule() : InlineSyntax(typeof(InlineMath), '\\')
    {
        private const int DelimiterLength = 2;

        public override void Scan(ref InlineCursor cursor)
        {
            ReadOnlySpan<char> text = cursor.Text;
            int length = ScanSpan(text);
            if (length > 0)
            {
                string value = text[DelimiterLength..(length - DelimiterLength)].ToString();
                cursor.Take(new InlineMath(value) { IsDisplay = text[1] == '[' }, length);
            }
        }

        public override Markers? Spell(Node node)
        {
            var math = (InlineMath)node;
            string span = math.IsDisplay ? $"\\[{math.Value}\\]" : $"\\({math.Value}\\)";
            return ScanSpan(span) == span.Length ? new(span) : null;
        }

        /// <summary>The length of the span that starts the text, or 0. It ends at the next opener, which keeps <c>\(\(\(…</c> linear.</summary>
        private static int ScanSpan(ReadOnlySpan<char> text)
        {
            if (text is not ['\\', '(' or '[', ..])
            {
                return 0;
            }

            char opener = text[1];
            char closer = opener == '(' ? ')' : ']';
            int index = DelimiterLength;
            while (true)
            {
                int skipped = text[index..].IndexOf('\\');
                if (skipped < 0 || index + skipped + 1 == text.Length)
                {
                    return 0;
                }

                char escaped = text[index + skipped + 1];
                index += skipped + 2;
                if (escaped == opener || escaped == closer)
                {
                    bool hasContent = index > 2 * DelimiterLength;
                    return escaped == closer && hasContent ? index : 0;
                }
            }
        }
    }

    private sealed class FenceRule() : BlockSyntax(typeof(MathBlock), "$\\", BlockShape.VerbatimLeaf)
    {
        public override void Scan(ref BlockCursor cursor)
        {
            if (cursor.Line is "$$" or "\\[")
            {
                cursor.Open(new MathBlock(""));
            }
        }

        // People also end the last line of the formula with the fence, as in "a + b$$".
        public override bool Closes(ReadOnlySpan<char> opening, ReadOnlySpan<char> line)
        {
            string fence = opening is "$$" ? "$$" : "\\]";
            if (!line.EndsWith(fence))
            {
                return false;
            }

            ReadOnlySpan<char> before = line[..^fence.Length];
            int backslashes = before.Length - before.TrimEnd('\\').Length;
            return backslashes % 2 == 0;
        }

        public override Block Complete(Block node, string lines, string? closing)
        {
            string lastLine = closing?.TrimEnd(' ', '\t')[..^"$$".Length].TrimEnd(' ', '\t') ?? "";
            string value = lines + lastLine;
            return new MathBlock(value.EndsWith('\n') ? value[..^1] : value);
        }

        public override Markers? Spell(Node node) => new("$$", "$$");

        public override string TextOf(Node node) => node is MathBlock { Value.Length: > 0 } math ? math.Value + "\n" : "";
    }
}
