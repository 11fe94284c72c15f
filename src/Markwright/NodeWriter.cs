using Markwright.Buffers;
using Markwright.Editing;
using Markwright.Formatting;
using Markwright.Syntax;
using Markwright.Writing;

namespace Markwright;

/// <summary>Writes any node as Markdown: by patching its source where that is kept, and otherwise afresh.</summary>
internal static class NodeWriter
{
    private const int TypicalBlockLength = 256;
    private const int MostBlocksReservedFor = 1000;
    private const int TypicalGapLength = 4;

    /// <summary>The options given, or else those that the node was parsed with.</summary>
    public static MarkdownOptions OptionsFor(Node node, MarkdownOptions? options)
    {
        ArgumentNullException.ThrowIfNull(node);
        return options ?? node.Source?.Options ?? MarkdownOptions.Shared;
    }

    public static string ToText(Node node, MarkdownOptions? options)
    {
        CharBuffer output = Write(node, options);
        string text = output.ToString();
        output.Release();
        return text;
    }

    /// <summary>Nothing reaches the sink unless the whole tree can be written.</summary>
    public static void WriteTo(Node node, TextSink sink, MarkdownOptions? options)
    {
        CharBuffer output = Write(node, options);
        sink.Write(output.Span);
        output.Release();
    }

    public static List<MarkdownProblem> FindProblems(Node node, MarkdownOptions? options)
    {
        List<MarkdownProblem> problems = [];
        CharBuffer output = new();
        try
        {
            Write(node, OptionsFor(node, options), output, problems);
        }
        catch (MarkdownException fatal)
        {
            problems.Add(new(fatal.Code, fatal.Reason, fatal.Path ?? node.GetType().Name));
        }

        output.Release();
        return problems;
    }

    private static CharBuffer Write(Node node, MarkdownOptions? options)
    {
        options = OptionsFor(node, options);
        CharBuffer output = new();
        if (node is Document document)
        {
            int estimate = Math.Min(document.Blocks.Count, MostBlocksReservedFor) * TypicalBlockLength;
            output.Reserve(Math.Max(CopiedLengthOf(document), estimate));
        }

        Write(node, options, output, problems: null);
        return output;
    }

    /// <summary>
    /// About how much of its source a document spells. One section of a book needs no room for the book.
    /// </summary>
    private static int CopiedLengthOf(Document document)
    {
        if (document.IsPristine)
        {
            return document.Raw.Length;
        }

        long length = 0;
        foreach (Block block in document.Blocks.Span)
        {
            length += block.SourceEnd - block.SourceStart + TypicalGapLength;
        }

        return (int)Math.Min(length, document.Raw.Length);
    }

    private static void Write(Node node, MarkdownOptions options, CharBuffer output, List<MarkdownProblem>? problems)
    {
        if (options.Writer.Restyle || node is Inline)
        {
            Formatter.Write(node, options, output, problems);
        }
        else
        {
            DocumentEditor.Write(node, options, output, problems);
        }
    }
}
