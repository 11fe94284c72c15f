using System.Collections;
using System.Text.Json.Nodes;
using Markwright.Syntax;
using Markwright.Writing;

namespace Markwright.Tests.Syntax;

/// <summary>What becomes of values that are no strings and no nodes.</summary>
public class ValueTests
{
    private static readonly string[] Words = ["a", "b"];
    private static readonly Link Link = new("/u", "t");

    private static readonly Func<object, Node>[] Places =
    [
        value => new Paragraph(value),
        value => new Document(value),
        value => new BulletList(value),
        value => new TableRow("a", value),
        value => new Paragraph($"a {value}"),
        value => (TableCell)$"a {value}",
        value => (ListItem)$"a {new[] { value }}",
        value => CellOf(value),
    ];

    [Fact]
    public void A_sequence_in_a_line_is_listed_with_commas()
    {
        Assert.Equal(new TableCell("a, b"), CellOf(Words));
        Assert.Equal(new TableCell("a, b"), CellOf(Words.AsQueryable().Where(word => word != "")));
        Assert.Equal(new TableCell("a", Link), CellOf(new object[] { "a", Link }.Select(part => part)));
        Assert.Equal(new Paragraph("Files: a, b"), new Paragraph($"Files: {Words}"));
        Assert.Equal(new Paragraph("01, 02"), new Paragraph($"{Enumerable.Range(1, 2):D2}"));
        Assert.Equal(new Paragraph(Link, " or ", Link), new Paragraph($"{new[] { Link, null, Link }:' or '}"));
    }

    [Fact]
    public void A_sequence_with_a_text_of_its_own_keeps_it_in_a_line() =>
        Assert.Equal(new Paragraph("[]"), new Paragraph($"{new JsonArray()}"));

    [Fact]
    public void A_value_that_formats_itself_is_not_taken_for_an_empty_sequence()
    {
        Assert.All(Places, place => Assert.Contains("42", place(new Token()).ToPlainText(), StringComparison.Ordinal));
        Assert.Equal(new Document("42"), Markdown.Template($"{new Token()}"));
    }

    [Fact]
    public void A_value_without_a_text_is_refused_everywhere()
    {
        object[] values =
        [
            Task.FromResult("a"), new ValueTask<string>("a"), () => "a", new object(), default(Bare),
            new TableBuilder("a"), Words.AsMemory(), ("a", Link), ("a", Words), (FormattableString)$"a {Link}",
        ];
        Assert.All(values, value =>
        {
            Assert.All(Places, place => Assert.Equal(ErrorCodes.InvalidStructure, Refusal(() => place(value)).Code));
            Assert.Equal(ErrorCodes.InvalidHole, Refusal(() => Markdown.Template($"a {value}")).Code);
        });
    }

    [Fact]
    public void A_refusal_names_the_remedy() => Assert.Equal(
        "A value of the type Task is no content. Await it.",
        Refusal(() => new Paragraph(Task.Run(() => 1, TestContext.Current.CancellationToken))).Reason);

    [Fact]
    public void A_text_that_is_the_name_of_its_type_is_a_text() =>
        Assert.Equal(new Paragraph(typeof(Named).ToString()), new Paragraph(new Named()));

    [Fact]
    public void A_tuple_or_a_pair_is_a_row()
    {
        Table expected = new(new TableRow("n", "m"), new TableRow("a", "1"));
        Assert.Equal(expected, new Table(("n", "m"), new[] { ("a", 1) }));
        Assert.Equal(expected, new Table(("n", "m"), new Dictionary<string, int> { ["a"] = 1 }));
        Assert.Equal(expected, new TableBuilder(("n", "m")).AddRow(("a", 1)).Build());
        Assert.Equal("1\t2\t3\t4\t5\t6\t7\t8\t9", new TableRow((1, 2, 3, 4, 5, 6, 7, 8, 9)).ToPlainText());

        using StringWriter text = new();
        using (MarkdownWriter writer = new(text))
        {
            writer.Write(new TableBuilder("n", "m").Build());
            writer.WriteRow(("a", 1));
        }

        Assert.Equal(expected.ToMarkdown(), text.ToString());
    }

    [Fact]
    public void A_tuple_is_one_cell_where_there_is_one_column() =>
        Assert.Equal(new TableRow("(1, 2)"), new TableBuilder("point").AddRow((1, 2)).Build().Rows[1]);

    private static TableCell CellOf(object value) =>
        TableBuilder.From([1]).AddColumn("c", _ => value).Build().Rows[1].Cells[0];

    private static MarkdownException Refusal(Func<Node> build) => Assert.Throws<MarkdownException>(build);

    private struct Bare;

    private sealed class Named
    {
        public override string ToString() => GetType().ToString();
    }

    private sealed class Token : IEnumerable, IFormattable
    {
        public IEnumerator GetEnumerator() => Array.Empty<object>().GetEnumerator();

        public string ToString(string? format, IFormatProvider? formatProvider) => "42";
    }
}
