using System.Text;
using Markwright.Grammar;
using Markwright.Syntax;

namespace Markwright.Import.Content;

/// <summary>For <see cref="ImportOptions.Plain"/>: gives up what would need a tag or a character reference.</summary>
internal sealed class PlainInlines(MarkdownOptions options)
{
    /// <summary>What is given up. Each step goes further than the one before.</summary>
    private enum Loss
    {
        Tags,

        /// <summary>Such as the bold of <c>&lt;b&gt;Note:&lt;/b&gt;hot</c>.</summary>
        EmphasisInWords,
        Emphasis,
        AllButText,
    }

    public NodeList<Inline> Simplify(NodeList<Inline> inlines, bool isOneLine)
    {
        for (Loss loss = Loss.Tags; ; loss++)
        {
            NodeList<Inline> simple = Simplify(inlines, loss, isOneLine);
            if (loss == Loss.AllButText || simple is [] or [Text] || !NeedsHtml(new Paragraph(simple)))
            {
                return simple;
            }
        }
    }

    /// <summary>Only the writer knows every case, so it is asked.</summary>
    public bool NeedsHtml(Block block)
    {
        bool fellBack = false;
        MarkdownOptions strict = options with
        {
            Writer = options.Writer with
            {
                HtmlFallback = false,
                InertMentions = false,
                Lenient = true,
                OnWarning = problem => fellBack |= problem.Code == ErrorCodes.NeedsHtml,
            },
        };
        string markdown = block.ToMarkdown(strict);
        return fellBack || Adds("&#") || Adds("<!--");

        // Code may have these of its own.
        bool Adds(string mark) =>
            markdown.Contains(mark, StringComparison.Ordinal)
                && CountOf(mark, markdown) > CountOf(mark, block.ToPlainText());
    }

    private static int CountOf(string mark, string text) => text.Split([mark], StringSplitOptions.None).Length;

    private static string? OnOneLine(string? title) => title?.ReplaceLineEndings(" ");

    private static bool EndsInWord(List<Inline> inlines) =>
        inlines is [.., Text { Value: [.., char last] }] && Unicode.IsLetterOrDigit(last);

    private static bool TouchesText(NodeList<Inline> inlines, int index)
    {
        bool isFreeBefore = index == 0 || inlines[index - 1] is Text { Value: [.., ' ' or '('] } or HardBreak;
        bool isFreeAfter = index == inlines.Count - 1
            || inlines[index + 1] is Text { Value: [' ' or '.' or ',' or ')' or ':' or ';', ..] } or HardBreak;
        return !isFreeBefore || !isFreeAfter;
    }

    /// <summary>Two code spans side by side would need a comment between them.</summary>
    private static NodeList<Inline> Joined(List<Inline> inlines)
    {
        List<Inline> joined = [];
        StringBuilder run = new();
        for (int index = 0; index < inlines.Count; index++)
        {
            Inline inline = inlines[index];
            if (inline is not (Text or InlineCode))
            {
                joined.Add(inline);
                continue;
            }

            run.Append(inline is Text text ? text.Value : ((InlineCode)inline).Code);
            if (index + 1 == inlines.Count || inlines[index + 1].GetType() != inline.GetType())
            {
                joined.Add(inline is Text ? new Text(run.ToString()) : new InlineCode(run.ToString()));
                run.Clear();
            }
        }

        return [.. joined];
    }

    private NodeList<Inline> Simplify(NodeList<Inline> inlines, Loss loss, bool isOneLine)
    {
        List<Inline> simple = [];
        for (int index = 0; index < inlines.Count; index++)
        {
            Inline inline = inlines[index];
            bool keepsEmphasis = loss == Loss.Tags || (loss == Loss.EmphasisInWords && !TouchesText(inlines, index));
            NodeList<Inline> content = Simplify([.. inline.Children().OfType<Inline>()], loss, isOneLine);

            // Without its tags, 10<sup>3</sup> would be 103.
            bool isExponent = inline is HtmlElement { Tag: "sup" }
                && content is [Text { Value: [(>= '0' and <= '9') or '-' or '−' or '+', ..] }]
                && EndsInWord(simple);
            if (isExponent)
            {
                simple.Add(new Text("^"));
            }

            simple.AddRange(loss == Loss.AllButText
                ? AsText(inline, content)
                : Replace(inline, content, keepsEmphasis, isOneLine));
        }

        return Joined(simple);
    }

    private NodeList<Inline> AsText(Inline inline, NodeList<Inline> content) => inline switch
    {
        FootnoteReference note => options.Flavor.Footnotes ? [note] : [new Text($"[{note.Label}]")],
        HardBreak => [new Text(" ")],
        Text or InlineCode or InlineMath or Autolink => [new Text(inline.ToPlainText())],
        _ => content,
    };

    private NodeList<Inline> Replace(Inline inline, NodeList<Inline> content, bool keepsEmphasis, bool isOneLine) =>
        inline switch
        {
            HtmlElement or HtmlInline => content,
            HardBreak when isOneLine => [new Text(" ")],
            Image image when image.Url.StartsWith("data:", StringComparison.OrdinalIgnoreCase) => content,
            Image image => [image with { Title = OnOneLine(image.Title) }],
            Link link => content.Count == 0 ? [] : [link with { Inlines = content, Title = OnOneLine(link.Title) }],
            Autolink link when options.Flavor.ExtendedAutolinks => [link with { IsBare = true }],
            InlineMath math when NeedsHtml(new Paragraph(math)) => [new InlineCode(math.Value)],
            FootnoteReference => AsText(inline, content),
            Strong or Emphasis or Strikethrough or RuleInline when !keepsEmphasis || content.Count == 0 => content,
            Strong => [new Strong(content)],
            Emphasis => [new Emphasis(content)],
            Strikethrough => options.Flavor.Strikethrough ? [new Strikethrough(content)] : content,
            CustomInline custom => [custom with { Inlines = content }],
            _ => [inline],
        };
}
