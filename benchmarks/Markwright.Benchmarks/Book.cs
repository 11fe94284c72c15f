using System.Text;

namespace Markwright.Benchmarks;

/// <summary>Files that are measured together, each as a document of its own.</summary>
internal sealed class Book(string name, string[] files)
{
    public string Name { get; } = name;

    public string[] Files { get; } = files;

    /// <summary>The size in UTF-8, in which every speed is counted.</summary>
    public long Bytes { get; } = files.Sum(file => (long)Encoding.UTF8.GetByteCount(file));

    /// <summary>A comment of 200 characters, such as a pull request gets.</summary>
    public static Book Comment { get; } = new("comment", [
        """
        Thanks, this **mostly** works. Two things before we merge:

        - `Parse()` still throws on an empty file, see [the log](https://example.com/runs/42)
        - please add a test for the *CRLF* case

        Nice work!!

        """]);

    /// <summary>One book for each folder in <c>MARKWRIGHT_CORPUS</c>, or else in <c>../shared/corpus</c> beside the checkout.</summary>
    public static IReadOnlyList<Book> Corpus => field ??=
    [
        .. Directory.GetDirectories(CorpusFolder()).OrderDescending(StringComparer.Ordinal).Select(folder => new Book(
            Path.GetFileName(folder),
            [.. Directory.GetFiles(folder, "*.md", SearchOption.AllDirectories).Order(StringComparer.Ordinal).Select(File.ReadAllText)])),
    ];

    public static string CorpusFolder()
    {
        var root = new DirectoryInfo(AppContext.BaseDirectory);
        while (root.Parent is not null && !File.Exists(Path.Combine(root.FullName, "Markwright.slnx")))
        {
            root = root.Parent;
        }

        return Environment.GetEnvironmentVariable("MARKWRIGHT_CORPUS") ?? Path.GetFullPath(Path.Combine(root.FullName, "..", "shared", "corpus"));
    }
}
