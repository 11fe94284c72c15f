using System.Diagnostics;
using Markwright.Syntax;
using Microsoft.CodeAnalysis.CSharp;

namespace Markwright.Docs.Tests;

/// <summary>
/// Which constructor a call reaches is the compiler's choice, so these tests compile the calls, in each language.
/// </summary>
public class LanguageTests
{
    private const string Locals = """
        int n = 3;
        string? none = args.FirstOrDefault();
        string[] words = ["a", "b"];
        List<string> list = [.. words];
        Strong bob = new(["Bob"]);
        Link link = new("/u", ["t"]);
        Inline[] inlines = [bob, "!"];
        NodeList<Inline> nodes = [bob, "!"];
        List<Paragraph> paragraphs = [new(["p"]), new(["q"])];
        """;

    /// <summary>Calls that version 1.0 took in C# 12, with what they gave.</summary>
    private static readonly (string Call, string Markdown)[] Released =
    [
        ("new Document([])", ""),
        ("new Paragraph([])", ""),
        ("new Paragraph(default)", ""),
        ("new Paragraph(new())", ""),
        ("new Heading(1, default)", "#"),
        ("new BulletList([])", ""),
        ("new BulletList(default)", ""),
        ("new BulletList(new())", ""),
        ("new Paragraph(nodes)", "**Bob**!"),
        ("new Paragraph(inlines: nodes)", "**Bob**!"),
        ("new Paragraph([.. words, bob])", "ab**Bob**"),
        ("new Document([.. words, .. paragraphs])", "a¶¶b¶¶p¶¶q"),
        ("new ListItem([bob, link])", "- **Bob**[t](/u)"),
        ("new ListItem([.. paragraphs])", "- p¶¶  q"),
        ("new BulletList([\"a\", bob, $\"{n}\", $\"\", $\"{{{n}}}\", new([bob]) { IsChecked = true }])",
            "- a¶- **Bob**¶- 3¶-¶- {3}¶- [x] **Bob**"),
        ("new Table([new([\"a\", $\"{n,3:D2}|\"])])", "| a   | 03\\| |¶| --- | ---- |"),
        ("new TableBuilder([\"h\"]).AddRow([bob]).Build()", "| h       |¶| ------- |¶| **Bob** |"),
        ("TableBuilder.From([1]).AddColumn(\"h\", _ => none).AddColumn(\"i\", _ => null).Build()",
            "| h   | i   |¶| --- | --- |¶|     |     |"),
        ("TableBuilder.From([1]).AddColumn(\"h\", i => i > 0 ? \"a\" : bob).Build()", "| h   |¶| --- |¶| a   |"),
        ("TableBuilder.From([1]).AddColumn(\"h\", i => $\"{i:D2}\").Build()", "| h   |¶| --- |¶| 01  |"),
        ("TableBuilder.From([1]).AddColumn(\"h\", Convert.ToString).Build()", "| h   |¶| --- |¶| 1   |"),
        ("new Document([\"a\"]).Rewrite((Text text) => bob).Blocks[0]", "**Bob**"),
    ];

    /// <summary>Those that it took from C# 13 on.</summary>
    private static readonly (string Call, string Markdown)[] ReleasedWithParams =
    [
        ("new Document()", ""),
        ("new Document(\"a\", \"b\")", "a¶¶b"),
        ("new ListItem()", "-"),
        ("new ListItem([])", "-"),
        ("new ListItem(default)", "-"),
        ("new ListItem([\"a\", \"b\"])", "- ab"),
        ("new ListItem(\"a\", \"b\")", "- ab"),
        ("new ListItem(\"a\", \"b\", new ThematicBreak())", "- a¶¶  b¶¶  ---"),
        ("new TableCell(\"a\", bob)", "a**Bob**"),
        ("new ReferenceLink(\"a\")", "[a]"),
        ("new Paragraph(n > 0 ? \"a\" : bob, n switch { 3 => link, _ => \"b\" })", "a[t](/u)"),
        ("new Paragraph($\"{n:D2} {1.5} {none}{null} {\"ab\".AsSpan(1),2} {'*'}\", bob)", "03 1.5   b \\***Bob**"),
        ("new Paragraph($\"{await Task.FromResult(n)}\" + $\" {(dynamic)n}\")", "3 3"),
        ("new Paragraph($$\"\"\"{{n}} {x}\"\"\")", "3 {x}"),
        ("new BulletList(new(\"a\") { IsChecked = true }, new(\"b\"), $\"{n}\")", "- [x] a¶- b¶- 3"),
        ("new OrderedList(\"a\", new(\"b\"))", "1. a¶2. b"),
        ("new Table(new(\"a\"), new(\"b\"))", "| a   |¶| --- |¶| b   |"),
        ("new TableBuilder(\"a\", new(\"b\")).AddRow(new(\"c\"), $\"{n}\").Build()", "| a   | b   |¶| --- | --- |¶| c   | 3   |"),
    ];

    private static readonly (string Call, string Markdown)[] Plain =
    [
        ("new Document()", ""),
        ("new Document(new Heading(1, \"a\"), \"b\", \"c\")", "# a¶¶b¶¶c"),
        ("new Document(words.Select(word => new Heading(2, word)))", "## a¶¶## b"),
        ("new Document(\"a\", paragraphs, words)", "a¶¶p¶¶q¶¶a¶¶b"),
        ("new Document(new Document(\"a\"), \"see \", link)", "a¶¶see [t](/u)"),
        ("new BlockQuote(list)", "> a¶>¶> b"),
        ("new Admonition(\"note\", paragraphs)", "> [!NOTE]¶> p¶>¶> q"),
        ("new FootnoteDefinition(\"n\", words.Take(1))", "[^n]: a"),
        ("new Paragraph(inlines)", "**Bob**!"),
        ("new Paragraph(\"Count: \", n, \" \", nodes)", "Count: 3 **Bob**!"),
        ("new Link(\"/u\", new Emphasis(list))", "[*ab*](/u)"),
        ("new BulletList(list)", "- a¶- b"),
        ("new BulletList(\"x\", words)", "- x¶- a¶- b"),
        ("new BulletList(words.Select(word => new InlineCode(word)))", "- `a`¶- `b`"),
        ("new BulletList(\"x\", new OrderedList(new[] { 7, 8 }))", "- x¶  1. 7¶  2. 8"),
        ("new ListItem(link, new BulletList(\"a\"))", "- [t](/u)¶  - a"),
        ("new ListItem(\"see \", link, new BulletList(list))", "- see [t](/u)¶  - a¶  - b"),
        ("new DefinitionList(words.Select(word => new DefinitionTerm(word)).Take(1), new DefinitionDescription(n)).Items[1]", "3"),
        ("new TableBuilder(list).AddRow(words).AddRow(\"x\", 3).Build()",
            "| a   | b   |¶| --- | --- |¶| a   | b   |¶| x   | 3   |"),
        ("new TableBuilder(words).AddRow(none!, 0.5).Build()", "| a   | b   |¶| --- | --- |¶|     | 0.5 |"),
        ("new TableRow(System.Collections.Immutable.ImmutableArray.Create(words))", "| a   | b   |¶| --- | --- |"),
        ("new TableRow(\"x\", words)", "| x   | a   | b   |¶| --- | --- | --- |"),
        ("new TableRow(\"x\", inlines)", "| x   | **Bob**! |¶| --- | -------- |"),
        ("new Table(words, words.Select(word => new object[] { word, n }).Take(1))", "| a   | b   |¶| --- | --- |¶| a   | 3   |"),
        ("new Document(\"a\", n < 0 ? new ThematicBreak() : null, none)", "a"),
        ("new Paragraph(n < 0 ? bob : null, \"a\")", "a"),
        ("new BulletList(n < 0 ? new ListItem(\"x\") : null, \"a\", none, n < 0 ? bob : null)", "- a"),
        ("new BulletList(words.Select(word => word == \"a\" ? word : null))", "- a"),
        ("new Paragraph($\"Hi {bob}\")", "Hi **Bob**"),
        ("new Heading(2, link, $\" {inlines} {n:D2}\")", "## [t](/u) **Bob**! 03"),
        ("new Document($\"a {bob}\", $\"b{new ThematicBreak()}c\")", "a **Bob**¶¶b¶¶---¶¶c"),
        ("new ListItem($\"Hi {bob}\", new BulletList($\"{link}.\", $\"{new Emphasis($\"{bob} x\")}\"))",
            "- Hi **Bob**¶  - [t](/u).¶  - ***Bob** x*"),
        ("new TableCell($\"Hi {bob}\")", "Hi **Bob**"),
        ("new TableRow([$\"{bob}?\", 3])", "| **Bob**? | 3   |¶| -------- | --- |"),
        ("TableBuilder.From([1]).AddColumn(\"h\", _ => $\"{bob}?\").Build().Rows[1].Cells[0]", "**Bob**?"),
        ("TableBuilder.From([1]).AddColumn(\"h\", _ => inlines.ToList()).Build().Rows[1].Cells[0]", "**Bob**!"),
        ("TableBuilder.From([1]).AddColumn(\"h\", _ => Markdown.Parse(\"*a*\")).Build().Rows[1].Cells[0].Inlines[0]", "*a*"),
    ];

    private static readonly (string Call, string Markdown)[] PlainWithParams =
    [
        ("new TableBuilder(words).AddRow($\"{bob}?\", 3).Build().Rows[1]", "| **Bob**? | 3   |¶| -------- | --- |"),
    ];

    [Theory]
    [InlineData(LanguageVersion.CSharp12)]
    [InlineData(LanguageVersion.CSharp13)]
    [InlineData(LanguageVersion.CSharp14)]
    public void Released_calls_keep_their_meaning(LanguageVersion version) =>
        AssertEachGives(version == LanguageVersion.CSharp12 ? Released : [.. Released, .. ReleasedWithParams], version);

    [Theory]
    [InlineData(LanguageVersion.CSharp12)]
    [InlineData(LanguageVersion.CSharp13)]
    [InlineData(LanguageVersion.CSharp14)]
    public void What_people_first_type_compiles_and_gives_the_nodes(LanguageVersion version) =>
        AssertEachGives(version == LanguageVersion.CSharp12 ? Plain : [.. Plain, .. PlainWithParams], version);

    [Fact]
    public async Task FSharp_builds_a_document()
    {
        string printed = await RunFSharp("""
            open Markwright
            open Markwright.Syntax

            let names = [ "a"; "*b*" ]
            let document =
                Document(
                    Heading(1, "Title"),
                    Paragraph("Hi ", Strong("Bob")),
                    BulletList(names),
                    OrderedList(ListItem("x"), ListItem(Link("/u", "t"), BulletList("y", "z"))),
                    (if names.IsEmpty then box (ThematicBreak()) else null),
                    TableBuilder("n", "m").AddRow("x", 3).AddRow([| "y"; "z" |]).Build(),
                    [ for name in names -> Paragraph(name) ],
                    Document())
            printf "%s" (document.ToMarkdown())
            """);
        Assert.Equal(
            """
            # Title

            Hi **Bob**

            - a
            - \*b\*

            1. x
            2. [t](/u)
               - y
               - z

            | n   | m   |
            | --- | --- |
            | x   | 3   |
            | y   | z   |

            a

            \*b\*

            """,
            printed);
    }

    private static void AssertEachGives((string Call, string Markdown)[] cases, LanguageVersion version)
    {
        string code = $$"""
            using Markwright;
            using Markwright.Syntax;
            System.Globalization.CultureInfo.CurrentCulture = System.Globalization.CultureInfo.InvariantCulture;
            {{Locals}}
            await Task.CompletedTask;
            Results.Nodes =
            [
            {{string.Join(",\n", cases.Select(sample => sample.Call))}}
            ];
            public static class Results { public static Node[] Nodes = []; }
            """;
        System.Reflection.Assembly program = Programs.Compile(code, version);
        program.EntryPoint!.Invoke(null, [Array.Empty<string>()]);
        Node[] nodes = (Node[])program.GetType("Results")!.GetField("Nodes")!.GetValue(null)!;
        Assert.All(cases, (sample, index) => Assert.Equal(sample.Markdown, nodes[index].ToMarkdown().TrimEnd('\n').Replace('\n', '¶')));
    }

    private static async Task<string> RunFSharp(string script)
    {
        string file = Path.Combine(Path.GetTempPath(), $"{Guid.NewGuid():N}.fsx");
        await File.WriteAllTextAsync(file, script, TestContext.Current.CancellationToken);
        try
        {
            string[] arguments = ["fsi", "--warnaserror+", $"--reference:{typeof(Markdown).Assembly.Location}", file];
            using Process fsi = Process.Start(
                new ProcessStartInfo("dotnet", arguments) { RedirectStandardOutput = true, RedirectStandardError = true })!;
            Task<string> errors = fsi.StandardError.ReadToEndAsync(TestContext.Current.CancellationToken);
            string printed = await fsi.StandardOutput.ReadToEndAsync(TestContext.Current.CancellationToken);
            await fsi.WaitForExitAsync(TestContext.Current.CancellationToken);
            Assert.True(fsi.ExitCode == 0, await errors);
            return printed;
        }
        finally
        {
            File.Delete(file);
        }
    }
}
