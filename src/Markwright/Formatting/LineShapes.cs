using Markwright.Grammar;

namespace Markwright.Formatting;

/// <summary>
/// Finds the regions of the <see cref="RegionRule"/>s that several engines know. Each search stops at the next line
/// that could start one of its own, so that all of them together take one pass.
/// </summary>
internal static class LineShapes
{
    /// <summary>
    /// A table whose columns are ruled by a line such as <c>----  ---</c>, with its header and its rows.
    /// </summary>
    public static Stretch? DashTable(Page page, ProseLine line)
    {
        ReadOnlySpan<char> dashes = page.TextOfLine(line.Start);
        bool rulesColumns = IsDashes(dashes) && dashes.ContainsAny(' ', '\t')
            && dashes.Contains("--", StringComparison.Ordinal);
        if (!rulesColumns || page.IsBlankLine(page.NextLineStart(line.End)))
        {
            return null;
        }

        // Below a top rule, blank lines part the rows, and only a bottom rule ends them.
        int top = page.StartOfRun(line.Start);
        int? bottom = IsDashes(page.TextOfLine(top)) ? NextDashes(page, line.End) : null;
        return Stretch.Lines(page.SkipPrefix(top), page.EndOfRun(bottom ?? line.Start));
    }

    /// <summary>Keys and their values between two rules.</summary>
    public static Stretch? Settings(Page page, ProseLine line)
    {
        int first = page.NextLineStart(line.End);
        if (!IsRule(page.TextOfLine(line.Start)) || !FrontMatterSyntax.StartsYamlEntry(page.TextOfLine(first)))
        {
            return null;
        }

        // Directly below text the rule may be an underline, and "Note: …" the first paragraph of a section.
        bool mayBeUnderline = !page.IsBelowBlankLine(line.Start);
        for (int at = first; at < page.Text.Length; at = page.NextLineStart(at))
        {
            ReadOnlySpan<char> text = page.TextOfLine(at);
            if (IsRule(text) || text is "...")
            {
                return Stretch.Lines(line.Start, at);
            }

            bool isYaml = text is ['#', ..] or ['-', ' ', ..] || FrontMatterSyntax.StartsYamlEntry(text)
                || Characters.IsSpaceOrTab(page.Text[at]);
            bool isProse = text.IsEmpty ? mayBeUnderline : !isYaml;
            if (isProse)
            {
                break;
            }
        }

        return null;
    }

    /// <summary>All from a line that is this fence to the next such line.</summary>
    public static Stretch? Fenced(Page page, ProseLine line, string fence)
    {
        if (!page.TextOfLine(line.Start).SequenceEqual(fence))
        {
            return null;
        }

        for (int at = page.NextLineStart(line.End); at < page.Text.Length; at = page.NextLineStart(at))
        {
            if (page.RestOfLine(at).TrimEnd(" \t").EndsWith(fence))
            {
                return Stretch.Lines(line.Start, at);
            }
        }

        return null;
    }

    /// <summary>Two dashes or more, and nothing else.</summary>
    public static bool IsRule(ReadOnlySpan<char> text) => text.Length > 1 && !text.ContainsAnyExcept('-');

    /// <summary>The start of the next line of dashes below an offset, or null.</summary>
    public static int? NextDashes(Page page, int offset)
    {
        for (int at = page.NextLineStart(offset); at < page.Text.Length; at = page.NextLineStart(at))
        {
            if (IsDashes(page.TextOfLine(at)))
            {
                return at;
            }
        }

        return null;
    }

    private static bool IsDashes(ReadOnlySpan<char> text) => text is ['-', _, ..] && !text.ContainsAnyExcept("- \t");
}
