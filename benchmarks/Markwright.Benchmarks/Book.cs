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

    /// <summary>
    /// One book for each folder in <c>MARKWRIGHT_CORPUS</c>, or else in <c>../shared/corpus</c> beside the checkout.
    /// </summary>
    public static IReadOnlyList<Book> Corpus => field ??= ReadEach(CorpusFolder());

    /// <summary>One book for each folder in <c>sites</c> beside the corpus, if that is there.</summary>
    public static IReadOnlyList<Book> Sites => field ??= ReadEach(Path.Combine(CorpusFolder(), "..", "sites"));

    /// <summary>
    /// The READMEs of the npm packages in <c>MARKWRIGHT_READMES</c>, or else of those that the shared check has
    /// installed.
    /// </summary>
    public static Book? Readmes =>
        field ??= Directory.Exists(ReadmeFolder()) ? Read("npm-readmes", ReadmeFolder(), "readme.md") : null;

    public static string CorpusFolder() =>
        Environment.GetEnvironmentVariable("MARKWRIGHT_CORPUS")
        ?? Path.GetFullPath(Path.Combine(Checkout.Root, "..", "shared", "corpus"));

    /// <summary>The books, one after the other and over again, cut at a line ending.</summary>
    public static string RealText(int size)
    {
        string all = string.Join("\n\n", Corpus.SelectMany(book => book.Files));
        string text = string.Concat(Enumerable.Repeat(all, (size / all.Length) + 1));
        return text[..(text.LastIndexOf('\n', size - 1) + 1)];
    }

    private static string ReadmeFolder()
    {
        string home = Environment.GetFolderPath(Environment.SpecialFolder.UserProfile);
        string cache = Environment.GetEnvironmentVariable("XDG_CACHE_HOME") ?? Path.Combine(home, ".cache");
        return Environment.GetEnvironmentVariable("MARKWRIGHT_READMES") ?? Path.Combine(cache, "markwright-check", "node_modules");
    }

    private static Book[] ReadEach(string parent)
    {
        string[] folders = Directory.Exists(parent) ? Directory.GetDirectories(parent) : [];
        Array.Sort(folders, (left, right) => string.CompareOrdinal(right, left));
        return Array.ConvertAll(folders, folder => Read(Path.GetFileName(folder), folder, "*.md"));
    }

    private static Book Read(string name, string folder, string pattern)
    {
        EnumerationOptions everywhere = new() { RecurseSubdirectories = true, MatchCasing = MatchCasing.CaseInsensitive };
        string[] files = Directory.GetFiles(folder, pattern, everywhere);
        return new(name, [.. files.Order(StringComparer.Ordinal).Select(File.ReadAllText)]);
    }
}
