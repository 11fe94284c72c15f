using Markwright.Syntax;
using Markwright.Writing;

namespace Markwright.Cli.Configuration;

/// <summary>The keys under <c>[style]</c>.</summary>
internal static class StyleKeys
{
    private const string Keep = "keep";

    private delegate WriterOptions Setter(WriterOptions style, SettingValue value);

    public static SettingKey[] Create() =>
    [
        Keepable("bullet", KeptStyles.Bullets, (style, value) => style with { Bullet = value.Character("-*+") }),
        Key("ordered-delimiter", (style, value) => style with { OrderedDelimiter = value.Character(".)") }),
        Keepable("numbering", KeptStyles.Numbering, (style, value) => style with { Numbering = ReadNumbering(value) }),
        Key("list-indent", (style, value) => style with { ListIndent = value.Integer(2, 4) }),
        Key("nested-indent", (style, value) => style with { NestedIndent = value.Integer(2, 4) }),
        Keepable("emphasis", KeptStyles.Emphasis, (style, value) => style with { Emphasis = value.Character("*_") }),
        Key("strong", SetStrong),
        Key("fence", (style, value) => style with { Fence = value.Character("`~") }),
        Key("fence-length", (style, value) => style with { FenceLength = value.Integer(3, 80) }),
        Keepable("indented-code", KeptStyles.IndentedCode, (style, value) => value.Choice(("fence", style))),
        Key("rule", (style, value) => style with { Rule = value.Character("-*_") }),
        Keepable("heading-style", KeptStyles.Headings, (style, value) => style with { HeadingStyle = ReadHeadingStyle(value) }),
        Keepable("hard-break", KeptStyles.HardBreaks, (style, value) => style with { HardBreak = ReadHardBreak(value) }),
        Key("line-ending", (style, value) => style with { LineEnding = ReadLineEnding(value) }),
        Keepable("pad-tables", KeptStyles.TablePadding, (style, value) => style with { PadTables = value.Boolean() }),
        Key("wrap", SetWrap),
        Key("break-in-links", (style, value) => style with { BreakInLinks = value.Boolean() }),
        Key("inert-mentions", (style, value) => style with { InertMentions = value.Boolean() }),
        Key("escape-addresses", (style, value) => style with { EscapeAddresses = value.Boolean() }),
        Key("html-fallback", (style, value) => style with { HtmlFallback = value.Boolean() }),
    ];

    private static ListNumbering ReadNumbering(SettingValue value) =>
        value.Choice(("counting", ListNumbering.Counting), ("constant", ListNumbering.Constant));

    private static HeadingStyle ReadHeadingStyle(SettingValue value) =>
        value.Choice(("atx", HeadingStyle.Atx), ("setext", HeadingStyle.Setext));

    private static HardBreakStyle ReadHardBreak(SettingValue value) =>
        value.Choice(("backslash", HardBreakStyle.Backslash), ("spaces", HardBreakStyle.Spaces));

    private static LineEnding ReadLineEnding(SettingValue value) =>
        value.Choice((Keep, LineEnding.Keep), ("lf", LineEnding.Lf), ("crlf", LineEnding.CrLf), ("cr", LineEnding.Cr));

    /// <summary>Emphasis and strong emphasis are kept together, whichever of the two keys asks for it.</summary>
    private static WriterOptions SetStrong(WriterOptions style, SettingValue value) => value.Is(Keep)
        ? style with { Keep = style.Keep | KeptStyles.Emphasis }
        : style with { Strong = value.Besides(Keep).Character("*_") };

    private static WriterOptions SetWrap(WriterOptions style, SettingValue value) => value.Value switch
    {
        Keep => style with { Wrap = Wrapping.Keep },
        "none" => style with { Wrap = Wrapping.None },
        "sentence" => style with { Wrap = Wrapping.Sentence },
        _ => style with { Wrap = Wrapping.Column, WrapColumn = value.Besides(Keep, "none", "sentence").Integer(1) },
    };

    /// <summary>
    /// A key that also takes "keep". Any other value takes that back, so that a flag can override the file.
    /// </summary>
    private static SettingKey Keepable(string name, KeptStyles kept, Setter set) =>
        Key(name, (style, value) => value.Is(Keep)
            ? style with { Keep = style.Keep | kept }
            : set(style, value.Besides(Keep)) with { Keep = style.Keep & ~kept });

    private static SettingKey Key(string name, Setter set) =>
        SettingKey.Option($"style.{name}", (options, value) => options with { Writer = set(options.Writer, value) });
}
