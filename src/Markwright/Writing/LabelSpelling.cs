using System.Text;
using Markwright.Grammar;
using Markwright.Syntax;

namespace Markwright.Writing;

/// <summary>Checks labels. A repair depends on the label alone, so that a reference still finds its definition.</summary>
internal static class LabelSpelling
{
    /// <summary>A link label with its brackets.</summary>
    public static string Link(string label, Node node, WriteContext context)
    {
        if (label.AsSpan().ContainsAny('\n', '\r'))
        {
            context.Report(ErrorCodes.NewlineInLabel, "A label cannot hold a line ending.", node);
            label = Lines.Join(label);
        }

        string written = $"[{label}]";
        if (Labels.Scan(written) != written.Length)
        {
            context.Report(ErrorCodes.InvalidLabel, $"A label must not be blank, longer than {Labels.MaxLength} characters, or hold an unescaped bracket.", node);
            written = $"[{Repair(label, "[]\\")}]";
        }

        // "[^a]: b" would be a footnote. Spaces at the edges of a label do not count.
        return context.Flavor.Footnotes && Labels.ScanFootnote(written) > 0 ? written.Insert(1, " ") : written;
    }

    /// <summary>A footnote's label, without its brackets and caret.</summary>
    public static string Footnote(string label, Node node, WriteContext context)
    {
        if (Labels.ScanFootnote($"[^{label}]") == label.Length + 3)
        {
            return label;
        }

        bool hasNewline = label.AsSpan().ContainsAny('\n', '\r');
        context.Report(
            hasNewline ? ErrorCodes.NewlineInLabel : ErrorCodes.InvalidLabel,
            hasNewline ? "A label cannot hold a line ending." : $"A footnote's label must not be empty, longer than {Labels.MaxLength} characters, or hold spaces or brackets.",
            node);
        return Repair(label, "[]\\ \t\r\n");
    }

    private static string Repair(string label, string forbidden)
    {
        StringBuilder repaired = new(label.Trim());
        repaired.Length = Math.Min(repaired.Length, Labels.MaxLength - 1);
        foreach (char c in forbidden)
        {
            repaired.Replace(c, '-');
        }

        return repaired.Length == 0 ? "-" : repaired.ToString();
    }
}
