using System.Text;
using Markwright.Grammar;
using Markwright.Syntax;

namespace Markwright.Writing;

/// <summary>
/// Checks labels. A repair depends on the label alone, so that a reference still finds its definition.
/// </summary>
internal static class LabelSpelling
{
    private const string HoldsLineEnding = "A label cannot hold a line ending.";

    private static string TooLong => $"longer than {Labels.MaxLength} characters";

    /// <summary>A link label with its brackets.</summary>
    public static string Link(string label, Node node, WriteContext context)
    {
        if (label.AsSpan().ContainsAny('\n', '\r'))
        {
            context.Report(ErrorCodes.NewlineInLabel, HoldsLineEnding, node);
            label = Lines.Join(label);
        }

        string written = $"[{label}]";
        if (Labels.Scan(written) != written.Length)
        {
            string reason = $"A label must not be blank, {TooLong}, or hold an unescaped bracket.";
            context.Report(ErrorCodes.InvalidLabel, reason, node);
            written = $"[{Repair(label, "[]\\")}]";
        }

        // "[^a]: b" would be a footnote. Spaces at the edges of a label do not count, so "[ ^a]" is the same label.
        bool readsAsFootnote = context.Flavor.Footnotes && Labels.ScanFootnote(written) > 0;
        return readsAsFootnote ? written.Insert(1, " ") : written;
    }

    /// <summary>A footnote's label, without its brackets and caret.</summary>
    public static string Footnote(string label, Node node, WriteContext context)
    {
        string written = $"[^{label}]";
        if (Labels.ScanFootnote(written) == written.Length)
        {
            return label;
        }

        if (label.AsSpan().ContainsAny('\n', '\r'))
        {
            context.Report(ErrorCodes.NewlineInLabel, HoldsLineEnding, node);
        }
        else
        {
            string reason = $"A footnote's label must not be empty, {TooLong}, or hold spaces or brackets.";
            context.Report(ErrorCodes.InvalidLabel, reason, node);
        }

        return Repair(label, "[]\\ \t\r\n");
    }

    private static string Repair(string label, string forbidden)
    {
        StringBuilder repaired = new(label.Trim());
        repaired.Length = Math.Min(repaired.Length, Labels.MaxLength - 1);
        foreach (char character in forbidden)
        {
            repaired.Replace(character, '-');
        }

        return repaired.Length == 0 ? "-" : repaired.ToString();
    }
}
