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
            if (text is not ['\\', '(' or '[', ..])
            {
                return;
            }

            int end = ContentEnd(text);
            bool isClosed = IsCloserAt(text, end);
            bool isOpen = cursor.IsUnfinished && end >= text.Length - 1;
            InlineMath math = new(text[DelimiterLength..end].ToString()) { IsDisplay = text[1] == '[' };
            if (math.Value.Length > 0 && (isClosed || isOpen))
            {
                cursor.Take(math, isClosed ? end + DelimiterLength : text.Length);
            }
            else if (isOpen)
            {
                cursor.HoldBack();
            }
        }

        public override Markers? Spell(Node node)
        {
            var math = (InlineMath)node;
            string span = math.IsDisplay ? $"\\[{math.Value}\\]" : $"\\({math.Value}\\)";
            bool readsBack = math.Value.Length > 0 && ContentEnd(span) == span.Length - DelimiterLength;
            return readsBack ? new(span) : null;
        }

        private static char CloserOf(char opener) => opener == '(' ? ')' : ']';

        private static bool IsCloserAt(ReadOnlySpan<char> text, int index) =>
            index + 1 < text.Length && text[index + 1] == CloserOf(text[1]);

        /// <summary>
        /// The backslash of the closer, of the next opener or at the very end, or else the end of the text.
        /// Stopping at an opener keeps <c>\(\(\(…</c> linear.
        /// </summary>
        private static int ContentEnd(ReadOnlySpan<char> text)
        {
            int index = DelimiterLength;
            while (true)
            {
                int skipped = text[index..].IndexOf('\\');
                if (skipped < 0)
                {
                    return text.Length;
                }

                index += skipped;
                if (index + 1 == text.Length || text[index + 1] == text[1] || IsCloserAt(text, index))
                {
                    return index;
                }

                index += 2;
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

        public override Markers? Spell(Node node)
        {
            bool wouldCloseEarly = ((MathBlock)node).Value.Split('\n').Any(line => Closes("$$", line.AsSpan().TrimEnd(" \t")));
            return wouldCloseEarly ? new("\\[", "\\]") : new("$$", "$$");
        }

        public override string TextOf(Node node) => node is MathBlock { Value.Length: > 0 } math ? math.Value + "\n" : "";
    }
}
