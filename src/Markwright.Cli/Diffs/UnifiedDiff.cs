using System.Text;
using DiffPlex.Model;
using Markwright.Cli.Files;

namespace Markwright.Cli.Diffs;

/// <summary>
/// Writes a diff that <c>git apply</c> accepts: its lines have the file's own bytes and line endings.
/// </summary>
internal sealed class UnifiedDiff
{
    private const int Context = 3;
    private const string Bold = "1";
    private const string Red = "31";
    private const string Green = "32";
    private const string Cyan = "36";

    private readonly StringBuilder _text = new();
    private readonly string[] _before;
    private readonly string[] _after;
    private readonly bool _color;

    private UnifiedDiff(string before, string after, bool color)
    {
        _before = LineDiffer.Split(before);
        _after = LineDiffer.Split(after);
        _color = color;
    }

    public static byte[] Create(string path, TextFile file, string edited, bool color)
    {
        // UTF-16 cannot be mixed with the diff's own ASCII, and a terminal expects UTF-8.
        bool needsUtf8 = file.Encoding.IsWide || !Console.IsOutputRedirected;
        TextEncoding encoding = needsUtf8 ? TextEncoding.Utf8 : file.Encoding with { HasBom = false };
        string bom = file.Encoding is { HasBom: true, IsWide: false } ? "\uFEFF" : "";
        UnifiedDiff diff = new(bom + file.Text, bom + edited, color);
        diff.WriteLine(Bold, $"--- {Quote($"a/{path}")}");
        diff.WriteLine(Bold, $"+++ {Quote($"b/{path}")}");
        byte[] header = TextEncoding.Utf8.Encode(diff.Take());
        diff.WriteHunks();
        return [.. header, .. encoding.Encode(diff.Take())];
    }

    /// <summary>
    /// As git spells a name: in quotes with octal escapes if it must be, or with a tab after it if it has a space.
    /// </summary>
    private static string Quote(string path)
    {
        if (path.Any(NeedsEscape))
        {
            return $"\"{string.Concat(path.Select(Escape))}\"";
        }

        return path.Contains(' ') ? path + "\t" : path;
    }

    private static string Escape(char c) => NeedsEscape(c) ? $"\\{Convert.ToString(c, 8).PadLeft(3, '0')}" : $"{c}";

    private static bool NeedsEscape(char c) => c is < ' ' or '"' or '\\';

    private static int EndOf(DiffBlock change) => change.DeleteStartA + change.DeleteCountA;

    /// <summary>An empty range is named by the line before it.</summary>
    private static string Lines(int start, int count) => $"{(count == 0 ? start : start + 1)},{count}";

    private void WriteHunks()
    {
        List<DiffBlock> changes = LineDiffer.Compare(_before, _after);
        int first = 0;
        for (int next = 1; next <= changes.Count; next++)
        {
            bool endsHunk = next == changes.Count || changes[next].DeleteStartA - EndOf(changes[next - 1]) > 2 * Context;
            if (endsHunk)
            {
                WriteHunk(changes[first..next]);
                first = next;
            }
        }
    }

    private void WriteHunk(List<DiffBlock> changes)
    {
        int lead = Math.Min(Context, changes[0].DeleteStartA);
        int at = changes[0].DeleteStartA - lead;
        int end = Math.Min(_before.Length, EndOf(changes[^1]) + Context);
        int growth = changes.Sum(change => change.InsertCountB - change.DeleteCountA);
        WriteLine(Cyan, $"@@ -{Lines(at, end - at)} +{Lines(changes[0].InsertStartB - lead, end - at + growth)} @@");
        foreach (DiffBlock change in changes)
        {
            WriteLines(null, ' ', _before.AsSpan(at..change.DeleteStartA));
            WriteLines(Red, '-', _before.AsSpan(change.DeleteStartA, change.DeleteCountA));
            WriteLines(Green, '+', _after.AsSpan(change.InsertStartB, change.InsertCountB));
            at = EndOf(change);
        }

        WriteLines(null, ' ', _before.AsSpan(at..end));
    }

    private void WriteLines(string? color, char sign, ReadOnlySpan<string> lines)
    {
        foreach (string line in lines)
        {
            WriteLine(color, sign + line.TrimEnd('\n'));
            if (!line.EndsWith('\n'))
            {
                WriteLine(null, @"\ No newline at end of file");
            }
        }
    }

    private void WriteLine(string? color, string line) =>
        _text.Append(_color && color is not null ? $"\e[{color}m{line}\e[0m" : line).Append('\n');

    private string Take()
    {
        string text = _text.ToString();
        _text.Clear();
        return text;
    }
}
