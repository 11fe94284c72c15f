using Markwright.Buffers;
using Markwright.Editing.Blocks;
using Markwright.Syntax;
using Markwright.Writing;

namespace Markwright.Editing;

/// <summary>
/// Writes a tree by patching the text that it was parsed from. New nodes and the gaps beside them are decided from the
/// grammar. Copied text can be anything, so the stretch that holds copies and edits is read back, and what reads
/// differently is rewritten.
/// </summary>
internal static class DocumentEditor
{
    /// <summary>Each round rewrites more around what was misread. After this many, nothing is copied.</summary>
    private const int MostRounds = 8;

    /// <param name="root">A document, or any other node that is no inline, which then stands for a document of its own.</param>
    /// <param name="options">The options.</param>
    /// <param name="output">An empty buffer without a sink.</param>
    /// <param name="problems">If given, problems are collected here and not thrown.</param>
    public static void Write(Node root, MarkdownOptions options, CharBuffer output, List<MarkdownProblem>? problems = null)
    {
        if (IsSpelledByItsSource(root, options))
        {
            output.Append(root.Raw);
        }
        else
        {
            Edit(root, WriteContext.ForTree(root, WithLocalBullet(options, root.Source), problems), output);
        }

        if (options.Writer.LineEnding != LineEnding.Keep && root.Source is not null)
        {
            ConvertLineEndings(output, LineWriter.LineEndingFor(options.Writer, null));
        }
    }

    private static bool IsSpelledByItsSource(Node root, MarkdownOptions options) =>
        root is Document { IsPristine: true } && options.Processors.Count == 0 && root.Source!.Options!.ReadsLike(options);

    private static void Edit(Node root, WriteContext context, CharBuffer output)
    {
        Document document = root as Document ?? new() { Blocks = [.. TreeWriter.BlocksFor(root)] };
        LineWriter lines = new(output, LineWriter.LineEndingFor(context.Options.Writer, root.Source));
        EditingWriter writer = new(context, lines, new Doubts());
        if (context.HasProcessors)
        {
            ProcessorProbe.Run(document, context, writer.Doubts);
        }

        PatchUntilReadRight(document, writer);
        writer.Inlines.Release();
    }

    private static void PatchUntilReadRight(Document document, EditingWriter writer)
    {
        Proofreader proofreader = new(document, writer.Context, writer.Doubts);
        for (int round = 0; round < MostRounds; round++)
        {
            List<Region> regions = DocumentSequence.Patch(writer, document);
            if (proofreader.Accepts(writer.Lines.Output.Span, regions))
            {
                return;
            }

            writer.Lines.Output.Length = 0;
        }

        foreach (Block block in document.Blocks.Span)
        {
            writer.Doubts.Rewrite(block);
        }

        DocumentSequence.Patch(writer, document);
    }

    private static void ConvertLineEndings(CharBuffer output, string lineEnding)
    {
        string text = Lines.Normalize(output.ToString());
        output.Length = 0;
        output.Append(text.Replace("\n", lineEnding, StringComparison.Ordinal));
    }

    /// <summary>
    /// New lists take the bullet of the document's first list, unless the options ask for another than the default.
    /// </summary>
    private static MarkdownOptions WithLocalBullet(MarkdownOptions options, SourceText? source)
    {
        if (options.Writer.Bullet != MarkdownOptions.Shared.Writer.Bullet)
        {
            return options;
        }

        return source?.FirstBullet is char bullet
            ? options with { Writer = options.Writer with { Bullet = bullet } }
            : options;
    }
}
