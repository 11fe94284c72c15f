using System.Runtime.CompilerServices;

namespace Chat;

/// <summary>Stands in for a language model.</summary>
public static class CannedAnswer
{
    public const string Text = """
        <think>
        The log may be *larger than memory*, so it has to be read lazily.

        - `ReadAllLines` holds all of it
        - `ReadLines` does not
        </think>
        ## Reading a large file

        Use **`File.ReadLines`** [1], which gives an IEnumerable<string> and holds one line at a time.[^memory]
        [The reference][docs] lists its overloads.

        ```cs
        using System.Text.RegularExpressions;

        /* Counts the errors in a build's log by their code,
           and prints the commonest first. */
        string path = args.Length > 0 ? args[0] : "build.log";
        if (!File.Exists(path))
        {
            Console.Error.WriteLine($"There is no log at {path}.");
            return 1;
        }

        Regex error = new(@"error (?<code>[A-Z]+\d+)");
        Dictionary<string, int> counts = [];
        foreach (string line in File.ReadLines(path))
        {
            Match match = error.Match(line);
            if (match.Success)
            {
                string code = match.Groups["code"].Value;
                counts[code] = counts.GetValueOrDefault(code) + 1;
            }
        }

        foreach ((string code, int count) in counts.OrderByDescending(pair => pair.Value))
        {
            Console.WriteLine($"{count,6} {code}");
        }

        return 0;
        ```

        | Method         | Holds in memory                |
        | -------------- | ------------------------------ |
        | `ReadAllLines` | the whole file                 |
        | `ReadLines`    | one line<br>and a buffer       |

        A line of the log such as <script>alert(1)</script> cannot run in this page.

        [^memory]: And a small buffer.

        [1]: https://learn.microsoft.com/dotnet/standard/io/how-to-read-text-from-a-file
        [docs]: https://learn.microsoft.com/dotnet/api/system.io.file.readlines

        """;

    public static async IAsyncEnumerable<string> TypeAsync([EnumeratorCancellation] CancellationToken cancellationToken)
    {
        foreach (char[] piece in Text.Chunk(5))
        {
            await Task.Delay(TimeSpan.FromMilliseconds(15), cancellationToken);
            yield return new(piece);
        }
    }
}
