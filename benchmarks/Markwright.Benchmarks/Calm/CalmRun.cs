namespace Markwright.Benchmarks.Calm;

/// <summary>How much prose flickers, and how long it waits, while it arrives a character at a time.</summary>
internal static class CalmRun
{
    public static bool Run(string filter)
    {
        Book[] books = Rows.Matching([.. Book.Corpus, .. Book.Sites], book => book.Name, filter);
        Console.WriteLine("| Prose | Characters | Wrong guess | Markup | Late definition | Longest wait | Before |");
        Console.WriteLine("| --- | --: | --: | --: | --: | --: | --- |");
        foreach (Book book in books)
        {
            Tally tally = new();
            Array.ForEach(book.Files, tally.Feed);
            string changed = string.Join(" | ", Enum.GetValues<Cause>().Select(cause => $"{tally.Changed[cause]:N0}"));
            (int wait, string example) = tally.LongestWait;
            Console.WriteLine($"| {book.Name} | {tally.Characters:N0} | {changed} | {wait} | {example} |");
        }

        return books.Length > 0;
    }
}
