using System.Globalization;
using System.Text;
using Markwright.Grammar;
using Markwright.Syntax;

namespace Markwright.Composing;

/// <summary>
/// Fills the holes in a node's own strings: its code, destination or title. A hole in any other string is refused.
/// </summary>
internal sealed class FieldFiller(TemplateText text, HtmlFiller html, MarkdownFlavor flavor)
{
    public Node Fill(Node node) => node switch
    {
        InlineCode code => new InlineCode(Lines.Join(Fill(code.Code, "code"))),
        CodeBlock code => code with { Code = Fill(code.Code, "code"), Info = FillInfo(code.Info ?? "") },
        InlineMath math => math with { Value = Lines.Join(Fill(math.Value, "math")) },
        MathBlock math => math with { Value = Fill(math.Value, "math") },
        Link link => link with { Url = FillUrl(link.Url), Title = FillTitle(link.Title) },
        Image image => image with { Url = FillUrl(image.Url), Title = FillTitle(image.Title) },
        LinkDefinition definition => definition with { Url = FillUrl(definition.Url), Title = FillTitle(definition.Title) },
        Autolink link => FillAutolink(link),
        Admonition admonition => admonition with { Title = Lines.Join(FillTitle(admonition.Title)) },
        Heading heading => heading with { Attributes = [.. heading.Attributes.Select(FillId)] },
        HtmlInline inline => new HtmlInline(html.Fill(inline.Html)),
        HtmlBlock block => new HtmlBlock(html.Fill(block.Html)),
        FrontMatter matter => matter with { Value = string.Join('\n', matter.Value.Split('\n').Select(FillSetting)) },
        Reference or CustomBlock or CustomInline => FillOpaque(node),
        _ => node,
    };

    private static string SpellSetting(Hole hole) => hole.Value switch
    {
        string scalar when hole.IsScalar => Unicode.ToLower(scalar),
        object?[] values when values.All(value => value is string) => $"[{string.Join(", ", values.Cast<string>().Select(Quote))}]",
        _ => Quote(hole.AsText("front matter")),
    };

    /// <summary>A string that YAML and TOML both read as exactly these characters.</summary>
    private static string Quote(string value)
    {
        StringBuilder quoted = new("\"");
        foreach (char c in value)
        {
            if (char.IsControl(c) || c is '\u2028' or '\u2029' or '\uFEFF' or '\uFFFE' or '\uFFFF')
            {
                quoted.Append(CultureInfo.InvariantCulture, $"\\u{(int)c:X4}");
            }
            else
            {
                quoted.Append(c is '"' or '\\' ? "\\" : "").Append(c);
            }
        }

        return quoted.Append('"').ToString();
    }

    private string Fill(string value, string place) => text.Fill(value, hole => hole.AsText(place));

    private string FillUrl(string url) => TemplateText.HasHole(url) ? UrlFiller.Fill(url, text) : url;

    private string FillTitle(string? title) => Fill(title ?? "", "a title");

    private HtmlAttribute FillId(HtmlAttribute attribute) =>
        attribute is { Name: "id", Value: { } id } ? new("id", Fill(id, "an id")) : attribute;

    private string FillInfo(string info) => text.Fill(info, hole =>
    {
        string value = Lines.Join(hole.AsText("an info string"));
        bool touchesAttributes = flavor.Attributes && (info.Contains('{') || value.AsSpan().ContainsAny('{', '}'));
        return touchesAttributes ? throw hole.RefusePlace("the attributes of a fence") : value;
    });

    private Inline FillAutolink(Autolink link)
    {
        if (!TemplateText.HasHole(link.Address))
        {
            return link;
        }

        // "{name}@{major}.{minor}" looks like an e-mail address only because placeholders are words.
        string scheme = Autolink.SchemeFor(link.Address, link.IsBare);
        if (link.IsBare && scheme is "mailto:")
        {
            return new Text(Fill(link.Address, "a destination"));
        }

        // The value may hold a space, or imply another scheme than the literal parts do.
        string url = FillUrl(scheme + link.Address);
        Autolink filled = new(url[scheme.Length..]) { IsBare = link.IsBare };
        bool showsItsUrl = filled.Url == url && (scheme is "mailto:" ? Autolinks.IsEmail(filled.Address) : Autolinks.IsUri(url));
        return showsItsUrl ? filled : new Link(url, new Text(filled.Address));
    }

    /// <summary>
    /// A hole may be the whole value of <c>key: value</c>, <c>key = value</c> or <c>- value</c>, and is then quoted.
    /// </summary>
    private string FillSetting(string line)
    {
        (string before, Hole? first) = text.Split(line).First();
        if (first is null)
        {
            return line;
        }

        bool followsKey = before.TrimEnd() is [.., ':' or '='] || before.Trim() is "-";
        bool isInQuotesOrComment = before.AsSpan().ContainsAny("\"'#");
        bool endsLine = text.Split(line.TrimEnd()).Skip(1).First() is ("", null);
        if (!followsKey || isInQuotesOrComment || !before.EndsWith(' ') || !endsLine)
        {
            throw first.RefusePlace("front matter and is not the whole value of a key");
        }

        return text.Fill(line, SpellSetting);
    }

    /// <summary>Of a node that is not ours to take apart, only the destinations that its rule names can be filled.</summary>
    private Node FillOpaque(Node node)
    {
        Node filled = RuleNodes.RuleOf(node)?.RewriteUrls(node, FillUrl) ?? node;

        // What is left is looked for with the destinations blanked, since values are never searched. Records print their properties.
        Node rest = RuleNodes.RuleOf(node)?.RewriteUrls(node, _ => "") ?? node;
        return text.FirstHoleIn(rest.WithChildren([]).ToString()) is { } hole
            ? throw hole.RefusePlace($"the syntax of a {node.GetType().Name}")
            : filled;
    }
}
