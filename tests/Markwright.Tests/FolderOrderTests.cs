using System.Text.RegularExpressions;
using Markwright.Syntax;

namespace Markwright.Tests;

/// <summary>Holds the table of folders in docs/architecture.md.</summary>
public class FolderOrderTests
{
    private static readonly string Core = Path.Combine(Repository.Root, "src", "Markwright");

    private static readonly List<string> Order =
    [
        .. Markdown.Parse(File.ReadAllText(Path.Combine(Repository.Root, "docs", "architecture.md")))
            .Descendants<Table>()
            .First(table => table.Rows[0].Cells[0].ToPlainText() == "Folder")
            .Rows.Skip(1)
            .Select(row => row.Cells[0].ToPlainText()),
    ];

    [Fact]
    public void The_table_lists_every_folder() => Assert.Equal(
        Directory.EnumerateDirectories(Core).Select(Path.GetFileName).Except(["bin", "obj"]).Order(),
        Order.Order());

    [Fact]
    public void Each_folder_uses_only_those_above_it_and_never_the_facade()
    {
        List<string> faults = [];
        foreach ((int rank, string folder) in Order.Index())
        {
            string later = string.Join('|', Order.Skip(rank + 1).Append("Markdown"));
            Regex forbidden = new($@"using (static )?Markwright\.({later})\b|(?<![\w.])(Markwright\.)?({later})\.(?!AsSpan)[A-Z]\w*[.(]");
            foreach (string file in Directory.EnumerateFiles(Path.Combine(Core, folder), "*.cs", SearchOption.AllDirectories))
            {
                IEnumerable<string> code = File.ReadLines(file).Select(line => line.Trim()).Where(line => !line.StartsWith('/'));
                faults.AddRange(code.Where(line => forbidden.IsMatch(line)).Select(line => $"{Path.GetRelativePath(Core, file)}: {line}"));
            }
        }

        Assert.True(faults.Count == 0, string.Join('\n', faults));
    }
}
