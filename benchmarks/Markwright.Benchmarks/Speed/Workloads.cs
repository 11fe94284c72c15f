using System.Text;
using Markdig;
using Markdig.Extensions.EmphasisExtras;
using Markdig.Renderers.Normalize;
using Markdig.Syntax;

namespace Markwright.Benchmarks.Speed;

/// <summary>Who is measured doing what.</summary>
internal static class Workloads
{
    /// <summary>Markdig with the extensions of GFM.</summary>
    public static MarkdownPipeline Gfm { get; } = new MarkdownPipelineBuilder()
        .UsePipeTables().UseEmphasisExtras(EmphasisExtraOptions.Strikethrough).UseTaskLists().UseAutoLinks().Build();

    private static MarkdownPipeline Advanced { get; } = new MarkdownPipelineBuilder().UseAdvancedExtensions().Build();

    private static IEnumerable<Book> Books => Book.Readmes is { } readmes ? Book.Corpus.Append(readmes) : Book.Corpus;

    public static IEnumerable<Workload> BesidePeers() => OnDefaultOptions()
        .SelectMany(ours => PeersOf(ours).Prepend(ours))
        .Concat(Books.SelectMany(WithSwitches))
        .Concat(ImportWorkloads.BesidePeer());

    public static IEnumerable<Workload> BesideReleased() =>
        OnDefaultOptions().SelectMany(ours => new[] { ours, OtherBuild.Released.Running(ours) });

    public static IEnumerable<Workload> OnNetStandard() => OnDefaultOptions()
        .Where(ours => ours.Job == DefaultJobs.ToHtml)
        .SelectMany(ours => PeersOf(ours).Take(1).Prepend(OtherBuild.NetStandard.Running(ours)));

    private static IEnumerable<Workload> OnDefaultOptions()
    {
        Book rows = new("million-rows", [string.Join('\n', Enumerable.Range(0, 1_000_000).Select(index => $"test_{index}"))]);
        return Books.SelectMany(_ => DefaultJobs.OnBooks, Ours)
            .Append(Ours(Book.Comment, DefaultJobs.ToHtml))
            .Append(Ours(rows, DefaultJobs.BuildTable));

        static Workload Ours(Book book, string job) => new(job, book, Workload.Ours, () => DefaultJobs.Prepare(job, book.Files));
    }

    private static IEnumerable<Workload> PeersOf(Workload ours)
    {
        Workload? markdig = ours.Job switch
        {
            DefaultJobs.ToHtml => OnText(ours, "Markdig", text => Markdig.Markdown.ToHtml(text, Gfm)),
            DefaultJobs.Parse => OnText(ours, "Markdig", text => Markdig.Markdown.Parse(text, Gfm)),
            DefaultJobs.WriteBareTree => On(ours, "Markdig", text => Markdig.Markdown.Parse(text, Gfm), Normalize),
            DefaultJobs.Format => OnText(ours, "Markdig", text => Markdig.Markdown.Normalize(text, pipeline: Gfm)),
            _ => null,
        };
        IEnumerable<Workload> inC = NativePeers.Instance is { } native ? NativePeersOf(ours, native) : [];
        return markdig is null ? inC : inC.Prepend(markdig);
    }

    private static IEnumerable<Workload> NativePeersOf(Workload ours, NativePeers native)
    {
        if (ours.Job is DefaultJobs.ToHtml or DefaultJobs.Utf8Buffer)
        {
            yield return On(ours, "md4c", Encoding.UTF8.GetBytes, utf8 => native.Md4cToHtml(utf8, utf8.Length));
        }

        if (ours.Job is DefaultJobs.ToHtml)
        {
            yield return On(ours, "cmark", Encoding.UTF8.GetBytes, utf8 => native.CmarkToHtml(utf8, utf8.Length));
        }

        if (ours.Job is DefaultJobs.WriteBareTree)
        {
            yield return On(ours, "cmark", ToTree, native.CmarkTreeToMarkdown.Invoke);
        }

        nint ToTree(string text) => native.CmarkToTree(Encoding.UTF8.GetBytes(text), Encoding.UTF8.GetByteCount(text));
    }

    private static IEnumerable<Workload> WithSwitches(Book book)
    {
        Workload[] extended =
        [
            Rendering("Everything on", book, Switches.EverythingOn),
            Rendering("All but typography", book, Switches.WithoutTypography),
        ];
        foreach (Workload ours in extended)
        {
            yield return ours;
            yield return OnText(ours, "Markdig, advanced", text => Markdig.Markdown.ToHtml(text, Advanced));
        }

        Workload sanitized = Rendering("Sanitized", book, Switches.Sanitized);
        yield return sanitized;
        yield return OnText(sanitized, "default options", text => Markdown.ToHtml(text));
    }

    private static Workload Rendering(string job, Book book, MarkdownOptions options) =>
        new(job, book, Workload.Ours, () => DefaultJobs.Pass(book.Files, text => Markdown.ToHtml(text, options)));

    private static Workload OnText(Workload ours, string library, Action<string> run) =>
        On(ours, library, text => text, run);

    private static Workload On<T>(Workload ours, string library, Func<string, T> prepare, Action<T> run) =>
        ours with { Library = library, Prepare = () => DefaultJobs.Pass([.. ours.Book.Files.Select(prepare)], run) };

    private static void Normalize(MarkdownDocument document)
    {
        using StringWriter writer = new();
        NormalizeRenderer renderer = new(writer);
        Gfm.Setup(renderer);
        renderer.Render(document);
        GC.KeepAlive(writer.ToString());
    }
}
