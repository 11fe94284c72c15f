using System.Text;
using Markwright.Formatting;
using Markwright.Grammar;
using Markwright.Syntax;
using Markwright.Writing;

namespace Markwright.Engines;

/// <summary>Hugo: shortcodes, then goldmark.</summary>
internal sealed class HugoEngine : SiteEngine
{
    public static HugoEngine Instance { get; } = new();

    public override string Name => "hugo";

    private protected override Reading CreateReading() => new() { SkipsToFrontMatter = true };

    internal override Tell[] CreateTells() =>
    [
        new(Where.FrontMatter, "+++", "weight:", "draft:", "linkTitle:", "linktitle:", "aliases:", "params:", "menu:"),
        new(Where.Anywhere, "{{<", "{{%"),
    ];

    private protected override MarkdownFlavor Switches => new()
    {
        Tables = true,
        Strikethrough = true,
        TaskLists = true,
        Footnotes = true,
        FrontMatter = true,
        ExtendedAutolinks = true,
        Math = true,
        Admonitions = true,
        HeadingAttributes = true,
        DefinitionLists = true,
        Templates = true,
    };

    /// <summary>
    /// Many programs have a <c>config.toml</c>, so the older names count only beside the folder of pages, and never
    /// beside the <c>_config</c> of another engine.
    /// </summary>
    internal override string? FindMarker(SiteFolder folder)
    {
        string[] old = folder.Has("content") ? Names("config") : [];
        string[] split = folder.Has("config") ? ["config/_default/hugo", "config/_default/config"] : [];
        string? ambiguous = folder.FirstOf([.. old, .. split.SelectMany(Names)]);
        bool isAnotherEngines = ambiguous is not null && folder.FirstOf(Names("_config")) is not null;
        return folder.FirstOf(Names("hugo")) ?? (isAnotherEngines ? null : ambiguous);
    }

    internal override bool HasHardWraps(SiteFolder folder, string marker) =>
        Names("config/_default/markup").Prepend(marker).Any(settings => folder.TurnsOn(settings, "hardWraps"));

    private protected override Dialect CreateDialect() => new()
    {
        Unescapable = "{",
        ActiveCharacters = "{",
        ReadsAnyCallout = true,
        ActiveText = [new(Anchor.Anywhere, "{<")],
        ActiveAtTop = "-+",
        Templates = new("{{<", "{{%") { Quote = CommentOut },
        Breaks = [new((before, _) => before.EndsWith('\''), "An apostrophe that ends a line stays straight.")],
    };

    private protected override Caution CreateCaution() => new()
    {
        FrontMatter = FindFrontMatter,
        Blocks =
        [
            .. SharedRows.EverySite,
            new(Keep.Delimiters, spot => spot.Node is Heading,
                "A heading's anchor is made from its source, underscores included."),
            new(Keep.Markers, spot => spot is { Node: BulletList, Previous: null, Parent: null },
                "A \"-\" or a \"+\" at the very top opens front matter."),
            new(Keep.HardBreaks, spot => spot.Node is Paragraph && spot.Node.Raw.IndexOf("\\  ") >= 0,
                "After an escaped backslash, goldmark takes no other for a break."),
        ],
    };

    private static string[] Names(string stem) => SiteFolder.Names(stem, "toml", "yaml", "yml", "json");

    /// <summary>It may follow blank lines, and may be JSON or the keywords of Org mode.</summary>
    private static Stretch? FindFrontMatter(Page page)
    {
        int start = Characters.SkipSeparators(page.Text, page.Start);
        bool isParsedAlready = start == page.Start && page.BodyStart > page.Start;
        if (isParsedAlready)
        {
            return null;
        }

        ReadOnlySpan<char> first = page.TextOfLine(start);
        int? end = first switch
        {
            ['{', not ('{' or '%'), ..] or "{" when page.Pairs.TryCloseBrace(start, out int closed) => closed,
            "---" or "+++" when page.TryFindEnd($"\n{first}", start, out int closed) => closed,
            ['#', '+', ..] => page.EndOfRun(start),
            _ => null,
        };
        return end is null ? null : Stretch.Lines(page.Start, end.Value);
    }

    /// <summary>
    /// Hugo prints <c>{{&lt;/* a */&gt;}}</c> as <c>{{&lt; a &gt;}}</c>. A lone opener has no such form.
    /// </summary>
    private static string? CommentOut(string text)
    {
        StringBuilder quoted = new();
        int copied = 0;
        for (int at = 0; at < text.Length; at = Math.Max(at + 1, copied))
        {
            if (text.AsSpan(at) is not ['{', '{', '<' or '%', ..])
            {
                continue;
            }

            (string opener, string terminator) = TemplateSyntax.DelimitersOf(text.AsSpan(at));
            int start = at + opener.Length;
            int end = text.IndexOf(terminator, start, StringComparison.Ordinal);
            if (end < 0)
            {
                return null;
            }

            quoted.Append(text, copied, start - copied).Append("/*").Append(text, start, end - start).Append("*/");
            copied = end;
        }

        return quoted.Append(text, copied, text.Length - copied).ToString();
    }
}
