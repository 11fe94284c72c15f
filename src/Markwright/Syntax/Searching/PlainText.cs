using System.Text;

namespace Markwright.Syntax;

/// <summary>The text of a tree, with one line for each block and a tab between cells.</summary>
internal sealed class PlainText : IWordSink
{
    private readonly StringBuilder _text = new();

    /// <summary>What is owed before the next text, so that empty blocks leave no gaps.</summary>
    private string _separator = "";

    public static string Of(Node root)
    {
        PlainText text = new();
        WordReader words = new(text);
        text.Add(root, words);
        for (TreeCursor cursor = new(root); cursor.MoveNext();)
        {
            text.Add(cursor.Current, words);
        }

        return text._text.ToString();
    }

    public void Write(ReadOnlySpan<char> text)
    {
        if (!text.IsEmpty)
        {
            _text.Append(_separator).Append(text);
            _separator = "";
        }
    }

    public void BreakLine() => Write("\n");

    public void PartBlocks()
    {
        // The first block of a cell follows its tab.
        if (_text.Length > 0 && !_separator.Contains('\t'))
        {
            _separator = "\n";
        }
    }

    private static ReadOnlySpan<char> ContentOf(Node node) => node switch
    {
        Text text => text.Span,
        InlineCode code => code.Code,
        CodeBlock code => code.Code.AsSpan().TrimEnd('\n'),
        InlineMath math => math.Value,
        MathBlock math => math.Value,
        Autolink link => link.Address,
        HtmlInline html => html.Html,
        HtmlBlock html => html.Html,
        Admonition admonition => admonition.Title,
        RuleBlock => RuleNodes.TextOf(node).AsSpan().TrimEnd('\n'),
        _ => RuleNodes.TextOf(node),
    };

    private void Add(Node node, WordReader words)
    {
        if (node is not Inline)
        {
            words.EndBlock();
            Separate(node);
        }

        if (node is HtmlElement element)
        {
            words.ReadTag(element.Tag, isStart: true);
        }
        else
        {
            words.Read(node.NodeKind, ContentOf(node));
        }
    }

    private void Separate(Node next)
    {
        if (next is Block)
        {
            PartBlocks();
        }
        else if (_text.Length > 0)
        {
            bool continuesRow = next is TableCell && _separator != "\n";
            _separator = continuesRow ? _separator + "\t" : "\n";
        }
    }
}
