using Markwright.Buffers;
using Markwright.Editing.Blocks;
using Markwright.Syntax;
using Markwright.Writing;
using Markwright.Writing.Blocks;

namespace Markwright.Editing;

/// <summary>
/// Writes a tree by patching the text that it was parsed from. New nodes and the gaps beside them are decided from the grammar.
/// Copied text can be anything, so the stretch that holds copies and edits is read back, and what reads differently is rewritten.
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
        if (root is Document { IsPristine: true } && options.Processors.Count == 0 && root.Source!.Options!.ReadsLike(options))
        {
            output.Append(root.Raw);
        }
        else
        {
            Edit(root, WriteContext.ForTree(root, WithLocalBullet(options, root.Source), problems), output);
        }

        string lineEnding = LineWriter.LineEndingFor(options.Writer, null);
        if (options.Writer.LineEnding != LineEnding.Keep && root.Source is not null)
        {
            string text = Lines.Normalize(output.ToString());
            output.Length = 0;
            output.Append(text.Replace("\n", lineEnding, StringComparison.Ordinal));
        }
    }

    private static void Edit(Node root, WriteContext context, CharBuffer output)
    {
        Document document = root as Document ?? new([.. TreeWriter.BlocksFor(root)]);
        Document original = document.Original as Document ?? new();
        BlockWriter writer = new(context, new(output, LineWriter.LineEndingFor(context.Options.Writer, root.Source)));
        Doubts doubts = new();
        BlockCopier copier = new(writer, doubts);
        writer.TryCopy = copier.TryCopy;
        if (context.HasProcessors)
        {
            ProcessorProbe.Run(document, context, doubts);
        }

        Proofreader proofreader = new(document, context, doubts);
        for (int round = 1; ; round++)
        {
            output.Length = 0;
            DocumentSequence sequence = new(new(writer, copier, doubts, original.Source?.Text ?? "", 0));
            sequence.Run(document, original);
            if (round > MostRounds || proofreader.Accepts(output.Span, sequence.Regions))
            {
                break;
            }

            if (round == MostRounds)
            {
                doubts.RewriteAll(document.Children);
            }
        }

        writer.Inlines.Release();
    }

    /// <summary>New lists take the bullet of the document's first list, unless the options ask for another than the default.</summary>
    private static MarkdownOptions WithLocalBullet(MarkdownOptions options, SourceText? source) =>
        options.Writer.Bullet == MarkdownOptions.Default.Writer.Bullet && source?.Root?.Blocks.OfType<BulletList>().FirstOrDefault() is { Bullet: char bullet }
            ? options with { Writer = options.Writer with { Bullet = bullet } }
            : options;
}
