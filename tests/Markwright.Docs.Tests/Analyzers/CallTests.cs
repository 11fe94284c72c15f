using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Markwright.Docs.Tests.Analyzers;

/// <summary>Each case is a line of one program, and gets one warning or none.</summary>
public class CallTests
{
    private const string Locals = """
        using Markwright; using Markwright.Syntax;
        bool ok = args.Length > 0; Link link = new("/u", "t"); Node node = link;
        Link[] links = [link]; Heading heading = new(1, "h");
        """;

    private const string Types = """
        record Own : CustomInline
        {
            public override void WriteMarkdown(MarkdownOutput output) => output.WriteText(ToString());
            public override string ToString() => $"own {new Text("a")}";
        }
        """;

    private static readonly (string Id, string Line)[] Wrong =
    [
        ("MW0001", """_ = new Paragraph(ok ? $"Hi {node}" : "no");"""),
        ("MW0001", """_ = new Paragraph(args.Length switch { 0 => $"Hi {node}", _ => "no" });"""),
        ("MW0001", """_ = new BulletList(links.Select(each => $"See {each}"));"""),
        ("MW0001", """_ = new BulletList(node.Children().Select(each => { return $"See {each}"; }).ToList());"""),
        ("MW0001", """_ = new Document($"Hi {node}", args);"""),
        ("MW0001", """_ = new Paragraph("Hi " + node);"""),
        ("MW0001", """_ = new Paragraph(string.Join(", ", links.ToList()));"""),
        ("MW0001", """_ = new Paragraph(string.Format("{0}", node));"""),
        ("MW0001", """_ = new Paragraph(ok ? $"{heading.Inlines}" : "");"""),
        ("MW0001", """_ = Markdown.Template($"a {(ok ? $"b {node}" : "")}");"""),
        ("MW0001", """_ = Markdown.Parse($"Hi {node}");"""),
        ("MW0001", """{ string text = $"Hi {node}"; string copy = text.Trim(); _ = new Paragraph(copy); }"""),
        ("MW0001", """{ string text = ""; text += node; Block block = text; }"""),
        ("MW0001", """{ List<string> lines = []; lines.Add($"{node}"); _ = new BulletList(lines); }"""),
        ("MW0001", """{ var text = new System.Text.StringBuilder(); text.Append($"{node}"); _ = new Text(text.ToString()); }"""),
        ("MW0001", """{ static string Line(Link target) => $"See {target}"; }"""),
        ("MW0002", """_ = new Paragraph("a", heading);"""),
        ("MW0002", """_ = new Strong(ok ? heading : null);"""),
        ("MW0002", """_ = new Link("/u", args, new[] { heading });"""),
        ("MW0002", """_ = new Heading(1, $"a {new CodeBlock("b")}");"""),
        ("MW0002", """_ = new Details(heading, "a");"""),
        ("MW0002", """_ = new Document(new ListItem("a"));"""),
        ("MW0002", """_ = new BulletList(new TableRow("a"));"""),
        ("MW0002", """_ = new DefinitionList("a");"""),
        ("MW0002", """_ = new Paragraph(Task.FromResult("a"));"""),
        ("MW0002", """_ = new Document(heading, new TableBuilder("a"));"""),
        ("MW0003", """_ = new ListItem(1, 2);"""),
        ("MW0003", """TableCell cell = new(args.Length, 2);"""),
        ("MW0004", """_ = new Link("GitHub", "https://github.com");"""),
        ("MW0004", """_ = new Link("the guide", ["/docs/guide"]);"""),
        ("MW0004", """_ = new Link("Build", $"https://ci.example/{args.Length}");"""),
        ("MW0004", """_ = new Image("Logo", "logo.png");"""),
    ];

    private static readonly string[] Right =
    [
        """_ = new Paragraph($"Hi {node}" + $" and {links}");""",
        """_ = new Paragraph(ok ? new Paragraph($"Hi {node}") : null, $"{link.Url} {node.ToPlainText()}");""",
        """_ = new BulletList($"{link}", $"{node}");""",
        """_ = Markdown.Template($"a {node} {links}");""",
        """_ = TableBuilder.From(links).AddColumn("a", each => $"See {each}");""",
        """_ = new Paragraph(ok ? $"{new Own()}" : "");""",
        """Console.WriteLine($"Found {link}" + heading);""",
        """Console.Error.WriteLine(string.Join(", ", links.ToList()));""",
        """{ string text = $"Found {link}"; Console.WriteLine(text); }""",
        """_ = node.Rewrite<Link>(each => ok ? each : throw new InvalidOperationException($"Bad {each}"));""",
        """_ = node.Rewrite<Link>(each => { Console.WriteLine($"At {each}"); return each; });""",
        """{ static string Describe(Node any) => $"Unexpected {any}"; }""",
        """_ = new Paragraph(new Paragraph("a"), (Block)heading, node, new Document("a"), 1, 2);""",
        """_ = new Document(heading, link, new BulletList(heading, new ListItem(heading)), new TableCell(heading));""",
        """_ = new Table(new TableRow(1, 2), new[] { new TableRow("a", heading) });""",
        """_ = new DefinitionList(new DefinitionTerm("a"), new[] { new DefinitionDescription(heading) });""",
        """_ = new ListItem($"{1}{2}");""",
        """_ = new Link("https://a.b", "https://a.b");""",
        """_ = new Link("redirect.html", "https://a.b");""",
        """_ = new Link("Makefile", "./Makefile");""",
        """_ = new Link("docs", "/help");""",
    ];

    [Theory]
    [InlineData(LanguageVersion.CSharp12)]
    [InlineData(LanguageVersion.CSharp14)]
    public async Task Each_wrong_call_gets_its_warning_and_no_right_one_gets_any(LanguageVersion version)
    {
        string code = string.Join('\n', [Locals, .. Wrong.Select(each => each.Line), .. Right, Types]);
        string[] lines = code.Split('\n');
        Diagnostic[] found = await Warnings.In(Warnings.Program([code], version));
        (string, string)[] actual =
            [.. found.Select(each => (each.Id, lines[each.Location.GetLineSpan().StartLinePosition.Line]))];
        Assert.Empty(Wrong.Except(actual));
        Assert.Empty(actual.Except(Wrong));
        Assert.Equal(Wrong.Length, actual.Length);
    }

    [Fact]
    public async Task A_warning_points_at_the_argument_and_names_the_remedy()
    {
        string code = Locals + """_ = new Paragraph("a", heading);""";
        Diagnostic found = Assert.Single(await Warnings.In(Warnings.Program([code])));
        Assert.Equal("heading", code[found.Location.SourceSpan.Start..found.Location.SourceSpan.End]);
        Assert.Equal(
            "A Heading cannot stand in a Paragraph, so this throws. "
                + "Put the block beside it, in a Document or a ListItem.",
            found.GetMessage(CultureInfo.InvariantCulture));
    }
}
