using CsCheck;
using Markwright.Syntax;
using Markwright.Writing;

namespace Markwright.Tests.Generators;

/// <summary>Random options.</summary>
internal static class Styles
{
    public static MarkdownFlavor EverySyntax { get; } = MarkdownFlavor.GitHub with { HeadingAttributes = true, DefinitionLists = true };

    public static MarkdownFlavor[] Flavors { get; } = [MarkdownFlavor.CommonMark, MarkdownFlavor.Gfm, MarkdownFlavor.GitHub, EverySyntax];

    /// <summary>The default style half of the time.</summary>
    public static Gen<WriterOptions> Writer { get; } =
        Gen.OneOf(Gen.Const(() => new WriterOptions()), Gen.Int[0, 599].Array[20].Select(Pick));

    /// <summary>How options differ from the defaults.</summary>
    public static string Describe(MarkdownOptions options)
    {
        WriterOptions defaults = new();
        IEnumerable<string> differences =
            from property in typeof(WriterOptions).GetProperties()
            let value = property.GetValue(options.Writer)
            where !Equals(value, property.GetValue(defaults))
            select value is IReadOnlyDictionary<NodeKind, int> counts ? string.Concat(counts) : $"{property.Name}={value}";
        return string.Join(' ', differences.Prepend(Syntaxes.Describe(options)));
    }

    private static WriterOptions Pick(int[] picks) => new()
    {
        Bullet = "-*+"[picks[0] % 3],
        OrderedDelimiter = ".)"[picks[1] % 2],
        Numbering = (ListNumbering)(picks[2] % 2),
        ListIndent = 2 + (picks[3] % 3),
        Emphasis = "*_"[picks[4] % 2],
        Strong = "*_"[picks[5] % 2],
        Fence = "`~"[picks[6] % 2],
        FenceLength = 3 + (picks[7] % 3),
        Rule = "-*_"[picks[8] % 3],
        HeadingStyle = (HeadingStyle)(picks[9] % 2),
        HardBreak = (HardBreakStyle)(picks[10] % 2),
        LineEnding = (LineEnding)(picks[11] % 4),
        BlankLinesAfter = new Dictionary<NodeKind, int>
        {
            [NodeKind.Paragraph] = picks[12] % 3,
            [NodeKind.Heading] = picks[12] % 2,
            [NodeKind.BulletList] = picks[12] % 5 / 2,
        },
        PadTables = picks[13] % 2 == 0,
        Wrap = (Wrapping)(picks[14] % 4),
        WrapColumn = 1 + (picks[15] % 30),
        BreakInLinks = picks[16] % 3 != 0,
        Keep = picks[17] % 3 == 0 ? (KeptStyles)(picks[18] % 128) : KeptStyles.None,
        InertMentions = picks[19] % 4 == 0,
    };
}
