namespace Markwright.Formatting;

/// <summary>Lines that an engine finds as one thing before it looks for blocks, and that are several to us.</summary>
/// <param name="Firsts">The ASCII characters with which the text of its telling line can start.</param>
/// <param name="Find">The lines that belong together with such a line, or null.</param>
/// <param name="Reason">What they are.</param>
internal sealed record RegionRule(string Firsts, Func<Page, ProseLine, Stretch?> Find, string Reason)
{
    private const int AsciiCount = 128;

    /// <summary>The regions that every flavor copies, since restyling them is never worth the risk.</summary>
    public static readonly RegionRule[] Common =
    [
        new("-", LineShapes.DashTable, "Runs of dashes side by side rule the columns of a table."),
        new("-", LineShapes.Settings, "Keys between two rules are metadata, or the settings of a slide."),
        new(">", (page, line) => LineShapes.Fenced(page, line, ">>>"), "GitLab has fences for quotes."),
        new(";", (page, line) => LineShapes.Fenced(page, line, ";;;"), "GitLab has them for JSON front matter too."),
    ];

    /// <summary>Whether it is looked for in lines that may be indented code.</summary>
    public bool SeesIndented { get; init; }

    /// <summary>The regions below the front matter, in order.</summary>
    public static List<Stretch> FindAll(Page page)
    {
        RegionRule[] rules = [.. page.Caution.Regions, .. Common];
        Span<bool> isFirst = stackalloc bool[AsciiCount];
        isFirst.Clear();
        foreach (RegionRule rule in rules)
        {
            foreach (char first in rule.Firsts)
            {
                isFirst[first] = true;
            }
        }

        List<Stretch> regions = [];
        int end = 0;
        foreach (ProseLine line in page.Lines.From(page.BodyStart))
        {
            char first = page.Text[line.Start];
            if (first < AsciiCount && isFirst[first] && line.Start >= end && FindFirst(rules, page, line) is { } region)
            {
                end = region.End;
                regions.Add(region);
            }
        }

        return regions;
    }

    private static Stretch? FindFirst(RegionRule[] rules, Page page, ProseLine line)
    {
        foreach (RegionRule rule in rules)
        {
            bool seesLine = rule.Firsts.Contains(page.Text[line.Start]) && (rule.SeesIndented || !line.IsIndented);
            if (seesLine && rule.Find(page, line) is { } region)
            {
                return region;
            }
        }

        return null;
    }
}
