using System.Runtime.CompilerServices;

namespace Chat;

/// <summary>Stands in for a language model.</summary>
public static class CannedAnswer
{
    public const string Text = """
        ## Reading a large file

        Use **`File.ReadLines`**, which holds one line at a time.[^memory] [The reference][docs] lists its overloads.

        Steps:
        - Open the file *lazily*
        - Keep only the lines that you need

        ```cs
        int errors = File.ReadLines("build.log").Count(line => line.Contains("error"));
        ```

        | Method         | Holds in memory |
        | -------------- | --------------- |
        | `ReadAllLines` | the whole file  |
        | `ReadLines`    | one line        |

        A line of the log such as <script>alert(1)</script> cannot run in this page.

        [^memory]: And a small buffer.

        [docs]: https://learn.microsoft.com/dotnet/api/system.io.file.readlines

        """;

    public static async IAsyncEnumerable<string> TypeAsync([EnumeratorCancellation] CancellationToken cancellationToken)
    {
        foreach (char[] piece in Text.Chunk(5))
        {
            await Task.Delay(TimeSpan.FromMilliseconds(25), cancellationToken);
            yield return new(piece);
        }
    }
}
