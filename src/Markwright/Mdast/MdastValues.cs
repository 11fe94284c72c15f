using Markwright.Grammar;
using Markwright.Syntax;

namespace Markwright.Mdast;

/// <summary>Reads fields, and the nodes that have nothing but fields.</summary>
internal static class MdastValues
{
    public static string Value(MdastObject node) => node.String("value") ?? "";

    public static string Url(MdastObject node) => node.String("url") ?? "";

    public static NodeList<Inline> Alt(MdastObject node) => [.. TextAndBreaks(node.String("alt") ?? "")];

    public static HtmlAttribute[] Attributes(MdastObject node) =>
        [.. node.Objects("attributes").Select(one => new HtmlAttribute(one.RequiredString("name"), one.String("value")))];

    public static ReferenceForm Form(MdastObject node) => node.String("referenceType") switch
    {
        "full" or null => ReferenceForm.Full,
        "collapsed" => ReferenceForm.Collapsed,
        "shortcut" => ReferenceForm.Shortcut,
        _ => throw node.Expected("referenceType", "\"full\", \"collapsed\" or \"shortcut\""),
    };

    public static ColumnAlignment[] Alignments(MdastObject table) =>
    [
        .. table.Array("align").Select(name => ColumnAlignments.Read(name)
            ?? throw table.Expected("align", "an array of \"left\", \"center\", \"right\" or null")),
    ];

    public static CodeBlock Code(MdastObject node)
    {
        string code = Value(node);
        string info = $"{node.String("lang")} {node.String("meta")}".Trim(' ');
        bool hasLines = code.Length > 0 || node.IsTrue("blankLine");
        return new(hasLines ? code + "\n" : "", info);
    }

    /// <summary>
    /// remark lets YAML hold the line <c>...</c>, which closes front matter here and on some sites. With an empty
    /// comment after it, it means the same to YAML and closes nothing.
    /// </summary>
    public static FrontMatter Yaml(MdastObject node)
    {
        string[] lines = Lines.Normalize(Value(node)).Split('\n');
        return new(string.Join('\n', lines.Select(line => line.TrimEnd(' ', '\t') == "..." ? "... #" : line)));
    }

    public static IEnumerable<Inline> TextAndBreaks(string text)
    {
        string[] lines = Lines.Normalize(text).Split('\n');
        for (int index = 0; index < lines.Length; index++)
        {
            if (index > 0)
            {
                yield return new SoftBreak();
            }

            if (lines[index].Length > 0)
            {
                yield return new Text(lines[index]);
            }
        }
    }

    /// <summary>mdast has no autolink: it is a link whose text is its address.</summary>
    public static Inline LinkOrAutolink(Link link)
    {
        if (link is not { Title: null, Inlines: [Text { Value: string address }] })
        {
            return link;
        }

        Autolink autolink = new(address) { IsBare = address.StartsWith("www.", StringComparison.Ordinal) };
        bool isAddress = autolink.IsBare
            ? ExtendedAutolinks.ScanWww(address, 0) == address.Length
            : Autolinks.IsUri(address) || Autolinks.IsEmail(address);
        return isAddress && autolink.Url == link.Url ? autolink : link;
    }
}
