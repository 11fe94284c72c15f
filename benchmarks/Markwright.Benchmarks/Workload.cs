using System.Buffers;
using System.Diagnostics;
using System.Runtime;
using System.Text;
using Markdig;
using Markdig.Extensions.EmphasisExtras;
using Markdig.Renderers.Normalize;
using Markdig.Syntax;
using Markwright.Html;
using Markwright.Syntax;

namespace Markwright.Benchmarks;

/// <summary>One library doing one job on every file of one book.</summary>
/// <param name="Job">The job. Workloads with the same job and book are compared.</param>
/// <param name="Book">The files.</param>
/// <param name="Library">Who does it.</param>
/// <param name="Prepare">Does what is not timed, and returns what is.</param>
internal sealed record Workload(string Job, Book Book, string Library, Func<Action> Prepare)
{
    public const string Ours = "Markwright";

    private static readonly MarkdownPipeline Gfm =
        new MarkdownPipelineBuilder().UsePipeTables().UseEmphasisExtras(EmphasisExtraOptions.Strikethrough).UseTaskLists().UseAutoLinks().Build();

    /// <summary>The workloads whose <see cref="Name"/> contains the filter.</summary>
    public static Workload[] Matching(string filter) =>
    [
        .. Book.Corpus.SelectMany(book => ToHtml(book).Concat(OtherJobs(book))).Concat(ToHtml(Book.Comment))
            .Where(workload => workload.Name.Contains(filter, StringComparison.OrdinalIgnoreCase)),
    ];

    public string Name => $"{Job}, {Book.Name}, {Library}";

    /// <summary>The tree of a text as if it had been built by hand, so that the writer can copy nothing.</summary>
    public static Document BareTree(string text, MarkdownOptions? options = null) =>
        Markdown.Read(text, options).ToDocument(options).Rewrite<Inline>(parsed => parsed switch
        {
            Text plain => new Text(plain.Value),
            Autolink link => new Autolink(link.Address) { IsBare = link.IsBare },
            _ => parsed,
        });

    /// <summary>Runs until the JIT compiler has been idle for a second, which with few cores takes a while.</summary>
    public static void WarmUp(params Action[] passes)
    {
        long compiled = 0;
        for (Stopwatch idle = Stopwatch.StartNew(); idle.Elapsed < TimeSpan.FromSeconds(1);)
        {
            Array.ForEach(passes, pass => pass());
            if (JitInfo.GetCompiledMethodCount() != compiled)
            {
                compiled = JitInfo.GetCompiledMethodCount();
                idle.Restart();
            }
        }
    }

    private static IEnumerable<Workload> ToHtml(Book book)
    {
        yield return OnText("ToHtml", book, Ours, text => Markdown.ToHtml(text));
        yield return OnText("ToHtml", book, "Markdig", text => Markdig.Markdown.ToHtml(text, Gfm));
        if (NativePeers.Instance is { } native)
        {
            yield return On("ToHtml", book, "md4c", Encoding.UTF8.GetBytes, utf8 => native.Md4cToHtml(utf8, utf8.Length));
            yield return On("ToHtml", book, "cmark", Encoding.UTF8.GetBytes, utf8 => native.CmarkToHtml(utf8, utf8.Length));
        }
    }

    private static IEnumerable<Workload> OtherJobs(Book book)
    {
        ArrayBufferWriter<byte> output = new();
        HtmlRenderer renderer = new();
        yield return OnText("UTF-8 buffer", book, Ours, text =>
        {
            output.ResetWrittenCount();
            renderer.Render(text, output);
        });
        yield return OnText("Read", book, Ours, ReadEvents);
        yield return OnText("Parse", book, Ours, text => Markdown.Parse(text));
        yield return OnText("Parse", book, "Markdig", text => Markdig.Markdown.Parse(text, Gfm));

        // A document keeps the index of its definitions, so each pass writes a copy that has none yet.
        yield return On("Write bare tree", book, Ours, text => BareTree(text), tree => (tree with { }).ToMarkdown());
        yield return On("Write bare tree", book, "Markdig", text => Markdig.Markdown.Parse(text, Gfm), Normalize);
        if (NativePeers.Instance is { } native)
        {
            yield return On("Write bare tree", book, "cmark", text => native.CmarkToTree(Encoding.UTF8.GetBytes(text), Encoding.UTF8.GetByteCount(text)), native.CmarkTreeToMarkdown.Invoke);
        }

        yield return OnText("Format", book, Ours, text => Markdown.Format(text));
        yield return OnText("Format", book, "Markdig", text => Markdig.Markdown.Normalize(text, pipeline: Gfm));
    }

    private static Workload OnText(string job, Book book, string library, Action<string> run) => On(job, book, library, text => text, run);

    private static Workload On<T>(string job, Book book, string library, Func<string, T> prepare, Action<T> run) => new(job, book, library, () =>
    {
        T[] inputs = [.. book.Files.Select(prepare)];
        return () => Array.ForEach(inputs, run);
    });

    private static void ReadEvents(string text)
    {
        foreach (Events.MarkdownEvent _ in Markdown.Read(text))
        {
        }
    }

    private static void Normalize(MarkdownDocument document)
    {
        using StringWriter writer = new();
        NormalizeRenderer renderer = new(writer);
        Gfm.Setup(renderer);
        renderer.Render(document);
        GC.KeepAlive(writer.ToString());
    }
}
