using System.Text;

namespace Markwright.Benchmarks;

/// <summary>Makers of repetitive texts, each of about the size that it is given.</summary>
internal static class Repeats
{
    public static Func<int, string> Fill(string unit) =>
        size => new StringBuilder().Insert(0, unit, (size + unit.Length - 1) / unit.Length).ToString();

    public static Func<int, string> Fill(string before, string unit, string after = "") =>
        size => before + Fill(unit)(size) + after;

    /// <summary>Half of the size with one unit, then half with another.</summary>
    public static Func<int, string> Halves(string first, string second) =>
        size => Fill(first)(size / 2) + Fill(second)(size / 2);

    public static Func<int, string> Around(string open, string middle, string close) => size =>
    {
        int count = size / (open.Length + close.Length);
        return Fill(open)(count * open.Length) + middle + Fill(close)(count * close.Length);
    };

    public static Func<int, string> Numbered(Func<int, string> piece) => size =>
    {
        StringBuilder text = new();
        for (int index = 0; text.Length < size; index++)
        {
            text.Append(piece(index));
        }

        return text.ToString();
    };
}
