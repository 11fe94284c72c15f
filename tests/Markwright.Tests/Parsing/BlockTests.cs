namespace Markwright.Tests.Parsing;

public class BlockTests
{
    [Theory]
    [InlineData("")]
    [InlineData("\uFEFF")]
    [InlineData(" \t\r\n\r\n")]
    public void A_blank_text_has_no_events(string markdown) => Assert.Empty(Markdown.Read(markdown));

    [Theory]
    [InlineData("- a\n- b", "BulletList(ListItem(Paragraph('a')) ListItem(Paragraph('b')))")]
    [InlineData("- a\n\n- b", "BulletList[loose](ListItem(Paragraph('a')) ListItem(Paragraph('b')))")]
    [InlineData("- a\n\n\n\n  b", "BulletList[loose](ListItem(Paragraph('a') Paragraph('b')))")]
    [InlineData("- a\n\n\n\nb", "BulletList(ListItem(Paragraph('a'))) Paragraph('b')")]
    [InlineData("- > a\n  >\n- b", "BulletList(ListItem(BlockQuote(Paragraph('a'))) ListItem(Paragraph('b')))")]
    [InlineData("- ```\n\n  ```\n- b", "BulletList(ListItem(CodeBlock('\n')) ListItem(Paragraph('b')))")]
    [InlineData("- - a\n\n- b", "BulletList[loose](ListItem(BulletList(ListItem(Paragraph('a')))) ListItem(Paragraph('b')))")]
    public void A_list_is_loose_only_for_a_blank_line_between_its_own_blocks(string markdown, string expected) => Assert.Equal(expected, Outline.Of(markdown));

    [Theory]
    [InlineData("- - - a\n\n      b", "BulletList(ListItem(BulletList(ListItem(BulletList[loose](ListItem(Paragraph('a') Paragraph('b')))))))")]
    [InlineData("- - +\n\n      b", "BulletList(ListItem(BulletList[loose](ListItem(BulletList(ListItem()) Paragraph('b')))))")]
    [InlineData("- > - a\n\n  > b", "BulletList[loose](ListItem(BlockQuote(BulletList(ListItem(Paragraph('a')))) BlockQuote(Paragraph('b'))))")]
    public void An_empty_line_ends_only_quotes_and_empty_items(string markdown, string expected) => Assert.Equal(expected, Outline.Of(markdown));

    [Fact]
    public void Each_item_has_the_number_written_before_it() =>
        Assert.Equal([7, 7, 1, 999_999_999], Markdown.Read("7. a\n01. b\n999999999. c").Where(e => e.Type == Markwright.Events.EventType.Start).Select(e => e.Number).OfType<int>());

    [Theory]
    [InlineData("- [ ] a", "BulletList(ListItem[open](Paragraph('a')))")]
    [InlineData("1. [X]\ta", "OrderedList[1](ListItem[done](Paragraph('a')))")]
    [InlineData("- [x] # a", "BulletList(ListItem[done](Paragraph('# a')))")]
    [InlineData("- [ ] ", "BulletList(ListItem[open]())")]
    [InlineData("- [ ]", "BulletList(ListItem(Paragraph('[ ]')))")]
    [InlineData("- [x]a", "BulletList(ListItem(Paragraph('[x]a')))")]
    [InlineData("- a\n\n  [x] b", "BulletList[loose](ListItem(Paragraph('a') Paragraph('[x] b')))")]
    public void A_box_and_a_space_start_a_task(string markdown, string expected) => Assert.Equal(expected, Outline.Of(markdown));

    [Theory]
    [InlineData("a|b\n:-|-:", "Table[Left, Right](TableRow(TableCell('a') TableCell('b')))")]
    [InlineData("a\n:-:", "Table[Center](TableRow(TableCell('a')))")]
    [InlineData("x\na|\n-|", "Paragraph('x') Table(TableRow(TableCell('a')))")]
    [InlineData("a|b\n-|-\nc", "Table(TableRow(TableCell('a') TableCell('b')) TableRow(TableCell('c') TableCell()))")]
    [InlineData("a|\n-|\nb|c", "Table(TableRow(TableCell('a')) TableRow(TableCell('b')))")]
    [InlineData("|`a\\|b`|\n|-|", "Table(TableRow(TableCell(InlineCode[a|b])))")]
    [InlineData("|[a](b\\|c)|\n|-|", "Table(TableRow(TableCell(Link[b|c]('a'))))")]
    [InlineData("> a|\n> -|\nb", "BlockQuote(Table(TableRow(TableCell('a')))) Paragraph('b')")]
    [InlineData("a|b\n-|", "Paragraph('a|b' SoftBreak '-|')")]
    [InlineData("a|b\n- | -", "Paragraph('a|b') BulletList(ListItem(Paragraph('| -')))")]
    public void A_delimiter_row_as_wide_as_the_line_above_starts_a_table(string markdown, string expected) => Assert.Equal(expected, Outline.Of(markdown));

    [Theory]
    [InlineData("[a]: b 'c'\n[d]: <>\ne", "LinkDefinition[a, b, c] LinkDefinition[d] Paragraph('e')")]
    [InlineData("> [a\n> b]: c\n> 'd\n> e'", "BlockQuote(LinkDefinition[a\nb, c, d\ne])")]
    [InlineData("[a]: b\n'c' d", "LinkDefinition[a, b] Paragraph(''c' d')")]
    [InlineData("[a]: b\n[A]: c\n\n[a]", "LinkDefinition[a, b] LinkDefinition[A, c] Paragraph(ReferenceLink[a, b]('a'))")]
    [InlineData("[a]: b\n===", "LinkDefinition[a, b] Paragraph('===')")]
    public void Definitions_stay_where_they_are(string markdown, string expected) => Assert.Equal(expected, Outline.Of(markdown));

    [Theory]
    [InlineData("[^a]: b\nc", "FootnoteDefinition[a](Paragraph('b' SoftBreak 'c'))")]
    [InlineData("[^a]: b\n\n    c\n\n   d", "FootnoteDefinition[a](Paragraph('b') Paragraph('c')) Paragraph('d')")]
    [InlineData("x\n[^a]: b", "Paragraph('x') FootnoteDefinition[a](Paragraph('b'))")]
    [InlineData("[^a]: [^b]: c", "FootnoteDefinition[a]() FootnoteDefinition[b](Paragraph('c'))")]
    [InlineData("[^a b]: c", "LinkDefinition[^a b, c]")]
    public void A_footnote_holds_the_lines_indented_by_four(string markdown, string expected) => Assert.Equal(expected, Outline.Of(markdown));

    [Theory]
    [InlineData("---\na: b\n---\nc", "FrontMatter[a: b] Paragraph('c')")]
    [InlineData("\uFEFF+++\r\na\r\nb\r\n+++", "FrontMatter[a\nb]")]
    [InlineData("\n---\na\n---", "ThematicBreak Heading[2]('a')")]
    [InlineData("---\na\n+++", "ThematicBreak Paragraph('a' SoftBreak '+++')")]
    public void Front_matter_is_closed_and_on_the_first_line(string markdown, string expected) => Assert.Equal(expected, Outline.Of(markdown));

    [Theory]
    [InlineData("$$\na\nb\n$$", "MathBlock[a\nb]")]
    [InlineData("> $$\n> a\n> $$", "BlockQuote(MathBlock[a])")]
    [InlineData("$$\n$$", "MathBlock")]
    [InlineData("$$a$$", "Paragraph(InlineMath[display, a])")]
    [InlineData("$$\na\n$$\nb", "Paragraph(InlineMath[display, \na\n] SoftBreak 'b')")]
    public void A_paragraph_between_lines_of_two_dollars_is_a_math_block(string markdown, string expected) => Assert.Equal(expected, Outline.Of(markdown));

    [Theory]
    [InlineData("> [!nOtE] \na", "Admonition[note](Paragraph('a'))")]
    [InlineData("> [!TIP]\n>\n> - a", "Admonition[tip](BulletList(ListItem(Paragraph('a'))))")]
    [InlineData("> [!NOTE] a", "BlockQuote(Paragraph('[!NOTE] a'))")]
    [InlineData("> \\[!NOTE]", "BlockQuote(Paragraph('[!NOTE]'))")]
    [InlineData("- > [!NOTE]", "BulletList(ListItem(BlockQuote(Paragraph('[!NOTE]'))))")]
    public void A_marker_alone_on_its_line_makes_a_top_level_quote_an_admonition(string markdown, string expected) => Assert.Equal(expected, Outline.Of(markdown));

    [Theory]
    [InlineData("# a {#b .c d=e .f}", "Heading[1, id=b, class=c f, d=e]('a')")]
    [InlineData("> a  \n> {#b}\n> ==", "BlockQuote(Heading[1, id=b]('a'))")]
    [InlineData("# a {#b} c", "Heading[1]('a {#b} c')")]
    [InlineData("a\n: b\n: c", "DefinitionList(DefinitionTerm('a') DefinitionDescription(Paragraph('b')) DefinitionDescription(Paragraph('c')))")]
    [InlineData("a\n\n: b", "DefinitionList[loose](DefinitionTerm('a') DefinitionDescription(Paragraph('b')))")]
    [InlineData("# a\n: b", "Heading[1]('a') Paragraph(': b')")]
    public void Attributes_and_definition_lists_are_read_when_switched_on(string markdown, string expected) =>
        Assert.Equal(expected, Outline.Of(markdown, Soup.EverySyntax));
}
