using CsCheck;
using Markwright.Extensions;
using Markwright.Syntax;

namespace Markwright.Tests.Generators;

/// <summary>Random inlines of every kind that some options have.</summary>
internal sealed class InlineTrees(MarkdownOptions options, Fragments text)
{
    private readonly MarkdownFlavor _flavor = options.Flavor;
    private readonly bool _hasUserRules = options.Rules.Contains(Spoiler.Syntax);
    private readonly Dictionary<(int Depth, bool InLink), Gen<NodeList<Inline>>> _known = [];

    private Gen<Inline> Text => text.Line.Select(Inline (line) => new Text(line));

    private Gen<Inline> Code =>
        text.Line.Select(Inline (code) => new InlineCode(code.Replace("\\|", "|", StringComparison.Ordinal)));

    public Gen<NodeList<Inline>> Of(int depth, bool inLink = false)
    {
        if (!_known.TryGetValue((depth, inLink), out Gen<NodeList<Inline>>? inlines))
        {
            Choices<Inline> choices = Leaves(inLink);
            if (depth > 0)
            {
                AddContainers(choices, Of(depth - 1, inLink));
                AddLinks(choices, depth, inLink);
            }

            inlines = choices.ToGen().Array[1, 3].Select(NodeList<Inline> (items) => [.. items]);
            _known[(depth, inLink)] = inlines;
        }

        return inlines;
    }

    private static Gen<Inline> Math() =>
        from value in Seeded.Pick("x", "a_1*b_2", "\\{ 1", "1 < 2")
        from isDisplay in Gen.Bool
        select (Inline)new InlineMath(value) { IsDisplay = isDisplay };

    private static Gen<Inline> Autolink() =>
        from address in Seeded.Pick("https://a.b/c_d", "a@b.c", "www.a.b")
        from isBare in Gen.Bool
        select (Inline)new Autolink(address) { IsBare = isBare };

    private Choices<Inline> Leaves(bool inLink) => new()
    {
        { 24, Text },
        { 2, Gen.Const<Inline>(() => new SoftBreak()) },
        { 1, Gen.Const<Inline>(() => new HardBreak()) },
        { 2, Code },
        { 1, Seeded.Pick("<i>", "</i>", "<!-- c -->").Select(Inline (html) => new HtmlInline(html)) },
        { 1, _flavor.Math || _flavor.LatexMath, Math },
        { 1, _flavor.Footnotes && !inLink, () => Gen.Const<Inline>(() => new FootnoteReference("n")) },
        { 1, !inLink, Autolink },
        { 1, !inLink, () => Gen.Enum<ReferenceForm>().Select(Inline (form) => new ReferenceLink("r") { Form = form }) },
        { 1, _flavor.WikiLinks && !inLink, () => Seeded.Pick("a", "a b#c", "*a*").Select(Inline (target) => new WikiLink(target)) },
        { 1, _flavor.WikiLinks, () => text.Title.Select(Inline (description) => new WikiEmbed("a.png", description)) },
        { 1, _flavor.Templates, () => Seeded.Pick("{{ _a_ }}", "{% if *b* %}").Select(Inline (tag) => new TemplateTag(tag)) },
        { 1, _flavor.Attributes, () => Code.Select(Inline (code) => new Attributed(code, new HtmlAttribute("class", "c"))) },
        { 1, _flavor.BlockAttributes && !_flavor.Attributes, () => Gen.Const<Inline>(() => new BlockAttributes([new("id", "b")])) },
        { 1, _hasUserRules, () => text.Solid.Select(Inline (line) => new Gloss { Inlines = [line] }) },
    };

    private void AddContainers(Choices<Inline> choices, Gen<NodeList<Inline>> content)
    {
        (int Weight, bool Applies, Func<NodeList<Inline>, Inline> Make)[] containers =
        [
            (3, true, children => new Emphasis(children)),
            (3, true, children => new Strong(children)),
            (2, _flavor.Strikethrough, children => new Strikethrough(children)),
            (1, true, children => new HtmlElement("kbd", children)),
            (1, true, children => new Sample { Inlines = children }),
            (2, _flavor.Mark, children => new Mark(children)),
            (2, _flavor.Insert, children => new Insert(children)),
            (2, _flavor.Superscript, children => new Superscript(children)),
            (2, _flavor.Subscript, children => new Subscript(children)),
            (2, _hasUserRules, children => new Spoiler { Inlines = children }),
        ];
        foreach ((int weight, bool applies, Func<NodeList<Inline>, Inline> make) in containers)
        {
            choices.Add(weight, applies, () => content.Select(make));
        }
    }

    private void AddLinks(Choices<Inline> choices, int depth, bool inLink)
    {
        Gen<NodeList<Inline>> flat = Of(0, inLink: true);
        choices.Add(1, Gen.Select(text.Url, text.Title, flat, Inline (url, title, alt) => new Image(url, alt) { Title = title }));
        if (inLink)
        {
            return;
        }

        Gen<Inline> link =
            from url in text.Url
            from title in text.Title
            from children in Of(depth - 1, inLink: true)
            select (Inline)new Link(url, children) { Title = title };
        choices.Add(2, link);
        choices.Add(1, Gen.Select(Gen.Bool, flat, Inline (isImage, children) =>
            isImage ? new ReferenceImage("r", children) : new ReferenceLink("r", children)));
        choices.Add(1, _flavor.Attributes, () => link.Select(Inline (one) => new Attributed(one, new HtmlAttribute("id", "i"))));
        choices.Add(1, _flavor.WikiLinks, () => Gen.Select(text.Solid, text.Solid, Inline (first, second) =>
            new WikiLink("a", first, new Emphasis(second))));
    }
}
