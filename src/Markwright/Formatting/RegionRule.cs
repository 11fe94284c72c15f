namespace Markwright.Formatting;

/// <summary>Lines that an engine finds as one thing before it looks for blocks, and that are several to us.</summary>
/// <param name="Firsts">The characters with which the text of the line that gives it away can start.</param>
/// <param name="Find">The lines that belong together with such a line, or null.</param>
/// <param name="Reason">What they are.</param>
internal sealed record RegionRule(string Firsts, Func<Page, ProseLine, Stretch?> Find, string Reason)
{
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
    public static IEnumerable<Stretch> FindAll(Page page)
    {
        RegionRule[] rules = [.. page.Caution.Regions, .. Common];
        string firsts = string.Concat(rules.Select(rule => rule.Firsts));
        int end = 0;
        foreach (ProseLine line in ProseLines.Of(page.Text, page.BodyStart))
        {
            if (line.Start >= end && firsts.Contains(page.Text[line.Start])
                && FindFirst(rules, page, line) is { } region)
            {
                end = region.End;
                yield return region;
            }
        }
    }

    private static Stretch? FindFirst(RegionRule[] rules, Page page, ProseLine line) => rules
        .Where(rule => rule.Firsts.Contains(page.Text[line.Start]) && (rule.SeesIndented || !line.IsIndented))
        .Select(rule => rule.Find(page, line))
        .FirstOrDefault(region => region is not null);
}
