using System.Buffers;
using Markwright.Events;
using Markwright.Html;
using Markwright.Syntax;

namespace Markwright.Benchmarks.Speed;

/// <summary>
/// Markwright's jobs on default options. They also run on an <see cref="OtherBuild"/>, so they call only what
/// every release has.
/// </summary>
internal static class DefaultJobs
{
    public const string ToHtml = "ToHtml";
    public const string Utf8Buffer = "UTF-8 buffer";
    public const string Read = "Read";
    public const string Parse = "Parse";
    public const string WriteBareTree = "Write bare tree";
    public const string Format = "Format";

    /// <summary>Each line of the file becomes a row.</summary>
    public const string BuildTable = "Build and write a table";

    public static string[] OnBooks { get; } = [ToHtml, Utf8Buffer, Read, Parse, WriteBareTree, Format];

    /// <summary>Does what is not timed, and returns one pass over the files.</summary>
    public static Action Prepare(string job, string[] files) => job switch
    {
        ToHtml => Pass(files, text => Markdown.ToHtml(text)),
        Utf8Buffer => Pass(files, RenderIntoOneBuffer()),
        Read => Pass(files, ReadEvents),
        Parse => Pass(files, text => Markdown.Parse(text)),

        // A document keeps the index of its definitions, so each pass writes a copy that has none yet.
        WriteBareTree => Pass(Array.ConvertAll(files, text => BareTree(text)), tree => (tree with { }).ToMarkdown()),
        Format => Pass(files, text => Markdown.Format(text)),
        BuildTable => Pass(Array.ConvertAll(files, text => text.Split('\n')), WriteTable),
        _ => throw new ArgumentException($"There is no job \"{job}\".", nameof(job)),
    };

    public static Action Pass<T>(T[] inputs, Action<T> run) => () => Array.ForEach(inputs, run);

    /// <summary>The tree of a text as if it had been built by hand, so that the writer can copy nothing.</summary>
    public static Document BareTree(string text, MarkdownOptions? options = null) =>
        Markdown.Read(text, options).ToDocument(options).Rewrite<Inline>(parsed => parsed switch
        {
            Text plain => new Text(plain.Value),
            Autolink link => new Autolink(link.Address) { IsBare = link.IsBare },
            _ => parsed,
        });

    private static Action<string> RenderIntoOneBuffer()
    {
        ArrayBufferWriter<byte> output = new();
        HtmlRenderer renderer = new();
        return text =>
        {
            output.ResetWrittenCount();
            renderer.Render(text, output);
        };
    }

    private static void ReadEvents(string text)
    {
        foreach (MarkdownEvent _ in Markdown.Read(text))
        {
        }
    }

    private static void WriteTable(string[] names)
    {
        NodeList<TableCell> headers = ["Name", "State", "Note"];
        TableBuilder table = new(headers);
        foreach (string name in names)
        {
            NodeList<TableCell> cells = [name, "passed", "a | b"];
            table.AddRow(cells);
        }

        table.Build().ToMarkdown();
    }
}
