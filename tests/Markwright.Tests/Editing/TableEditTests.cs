using System.Globalization;
using Markwright.Syntax;

namespace Markwright.Tests.Editing;

public class TableEditTests
{
    private const string Padded = """
        | Name  |  Size | Note    |
        | ----- | ----: | :-----: |
        | _b_   |    10 | &copy;  |
        | a     |     9 |         |
        """;

    [Theory]
    [InlineData("|a|b|\n|-|-|\n|1|2|", "|a|b|new|\n|-|-|-|\n|1|2|new|")]
    [InlineData("|a|b|\n|-|-|\n|1|2|  _excess_ | more", "|a|b|new|\n|-|-|-|\n|1|2|new|  _excess_ | more")]
    [InlineData("|a|b|\n|-|-|\n|1|", "|a|b|new|\n|-|-|-|\n|1||new|")]
    [InlineData("a | b\n--- | ---\nlong | 2", "a | b | new\n--- | --- | ---\nlong | 2 | new")]
    [InlineData("| a | b |\n|---|---|\n| long | 2 |", "| a | b | new |\n|---|---|---|\n| long | 2 | new |")]
    [InlineData("| a   |\n|-----|\n| 1   |", "| a   | new |\n|-----|-----|\n| 1   | new |")]
    [InlineData("a   | b\n----|----\n1   | 2", "a   | b   | new\n----|-----|----\n1   | 2   | new")]
    [InlineData("> |a|\r\n> |-|\r\n> |1|  \r\n", "> |a|new|\r\n> |-|-|\r\n> |1|new|  \r\n")]
    [InlineData("a|b\n-|-\n1|2\\", "a|b|new\n-|-|-\n1|2\\ |new")]
    public void Adding_a_cell_to_each_row_keeps_the_rest(string source, string expected)
    {
        Document document = Markdown.Parse(source);
        Assert.Equal(expected, document.Rewrite<TableRow>(row => row with { Cells = row.Cells.Add("new") }).ToMarkdown());
        Assert.Equal(expected, document.Rewrite<TableRow>(row => new TableRow([.. row.Cells, "new"])).ToMarkdown());
        Assert.Equal(expected, Edit(source, table => table.InsertColumn(^0, "new", _ => "new")));
    }

    [Fact]
    public void A_new_table_around_the_old_cells_is_an_edit_of_the_old_one() => Assert.Equal(
        "|a|c|\n|-|-|\n|1|c|x|",
        Edit("|a|\n|-|\n|1|x|", table => new Table([.. table.Rows.Select(row => new TableRow([.. row.Cells, "c"]))])));

    [Fact]
    public void A_new_column_of_a_padded_table_is_as_wide_as_its_cells() => Assert.Equal(
        """
        | Name  |  Twice |  Size | Note    |
        | ----- | -----: | ----: | :-----: |
        | _b_   | 10, 10 |    10 | &copy;  |
        | a     |   9, 9 |     9 |         |
        """,
        Edit(Padded, table => table.InsertColumn(1, "Twice", row => row["Size"] + ", " + row["Size"], ColumnAlignment.Right)));

    [Fact]
    public void A_removed_column_takes_its_alignment_along() => Assert.Equal(
        """
        | Name  | Note    |
        | ----- | :-----: |
        | _b_   | &copy;  |
        | a     |         |
        """,
        Edit(Padded, table => table.RemoveColumn("Size")));

    [Fact]
    public void A_moved_column_keeps_its_padding_and_alignment() => Assert.Equal(
        """
        |  Size | Note    | Name  |
        | ----: | :-----: | ----- |
        |    10 | &copy;  | _b_   |
        |     9 |         | a     |
        """,
        Edit(Padded, table => table.MoveColumn("Name", ^1)));

    [Theory]
    [InlineData("a | b\n--- | ---\n1 | 2", "| b |\n| --- |\n| 2 |")]
    [InlineData("a|b|c\n-|-|-\n1|# 2|3\n1||3", "b|c\n-|-\n|# 2|3\n||3")]
    [InlineData("|a|b|\n|-|-|\n|1|\n|1|2|x|", "|b|\n|-|\n||\n|2|x|")]
    public void A_row_gets_the_pipes_that_it_now_needs(string source, string expected) =>
        Assert.Equal(expected, Edit(source, table => table.RemoveColumn(0)));

    [Fact]
    public void Sorted_rows_are_the_same_lines() => Assert.Equal(
        "|n|x|\n|-|-|\n|  1 |a|excess\n2\n|10|_c_|",
        Edit("|n|x|\n|-|-|\n|10|_c_|\n2\n|  1 |a|excess", table =>
            table.SortRows(row => int.Parse(row["n"], CultureInfo.InvariantCulture))));

    [Fact]
    public void A_row_that_moves_and_changes_keeps_its_other_cells() => Assert.Equal(
        "|n|m|\n|-|-|\n|c |z|excess\n|b|z|\n| a|z|",
        Edit("|n|\n|-|\n| a|\n|b|\n|c |excess", table =>
            table.SortRows(row => row["n"], descending: true).InsertColumn(1, "m", _ => "z")));

    [Fact]
    public void A_table_that_is_in_order_is_the_same_instance()
    {
        Table table = Parse(Padded);
        Assert.Same(table, table.SortRows(row => row["Name"], descending: true));
    }

    [Theory]
    [InlineData("|a|b|\n|-|-|\n|1|2|", "|a|b|\n|-|-|\n|1|2|\n|x|y|")]
    [InlineData("a | b\n--|--\nlong | 2", "a | b\n--|--\nlong | 2\nx | y")]
    public void A_new_row_has_the_pipes_and_spaces_of_its_table(string source, string expected) =>
        Assert.Equal(expected, Edit(source, table => table with { Rows = table.Rows.Add(new TableRow("x", "y")) }));

    [Fact]
    public void Filling_a_cell_of_a_short_row_keeps_the_others() => Assert.Equal(
        "|a|b|c|\n|-|-|-|\n|  _1_  |x|",
        Edit("|a|b|c|\n|-|-|-|\n|  _1_  |", table => table with
        {
            Rows = table.Rows.ReplaceAt(1, table.Rows[1] with { Cells = table.Rows[1].Cells.ReplaceAt(1, "x") }),
        }));

    [Fact]
    public void Rows_are_read_by_the_names_of_their_columns()
    {
        IReadOnlyList<NamedRow> rows = Parse(Padded).ReadRows();
        Assert.Equal(["b 10 ©", "a 9 "], rows.Select(row => string.Join(' ', row["Name"], row["size"], row["Note"])));
        Assert.IsType<Emphasis>(rows[0].Cell("Name").Inlines[0]);
    }

    [Fact]
    public void An_exact_name_wins_over_one_in_another_case() => Assert.Equal(1, Parse("a|A\n-|-").ColumnOf("A"));

    [Fact]
    public void An_unknown_column_is_told_with_the_known_ones() => Assert.StartsWith(
        """The table has no column "Cost". Its columns are "Name", "Size", "Note".""",
        Assert.Throws<ArgumentException>(() => Parse(Padded).RemoveColumn("Cost")).Message,
        StringComparison.Ordinal);

    [Fact]
    public void A_column_outside_the_table_and_its_last_column_are_refused()
    {
        Assert.Throws<ArgumentOutOfRangeException>(() => Parse(Padded).MoveColumn(0, 3));
        Assert.Throws<ArgumentOutOfRangeException>(() => Parse(Padded).InsertColumn(4, "x"));
        Assert.Throws<ArgumentException>(() => Parse("|a|\n|-|").RemoveColumn(0));
    }

    [Fact]
    public void A_ragged_table_names_its_row()
    {
        Table table = new(new TableRow("a", "b"), new TableRow("c"));
        MarkdownException error = Assert.Throws<MarkdownException>(table.ReadRows);
        Assert.Equal((ErrorCodes.RaggedTable, "Table/Row[1]"), (error.Code, error.Path));
    }

    private static Table Parse(string source) => Markdown.Parse(source).Descendants<Table>().Single();

    private static string Edit(string source, Func<Table, Table> edit) =>
        Markdown.Parse(source).Rewrite<Table>(edit).ToMarkdown();
}
