namespace Markwright.Cli.Tests;

public class FromHtmlTests : Workspace
{
    [Fact]
    public void Remove_can_be_repeated() => Assert.Equal(
        Result.Printed("b\n"),
        Pipe("<nav>a</nav><p>b<p class=ad>c", "from-html", "--remove", "nav", "--remove", ".ad"));

    [Fact]
    public void A_bad_selector_is_refused_with_its_flag() =>
        Assert.Contains("--remove: \"a[\" is not a CSS selector.", Pipe("a", "from-html", "--remove", "a[").Error);

    [Fact]
    public void Main_and_plain_give_the_article_as_it_was_typed() => Assert.Equal(
        Result.Printed("Write to ann@example.com, or press F1 for help.\n"),
        Pipe("<nav>Home</nav><p>Write to ann@example.com, or press <kbd>F1</kbd> for help.", "from-html", "--main", "--plain"));

    [Theory]
    [InlineData("<p>", "UTF-8")]
    [InlineData("<meta charset=greek>", "ISO-8859-7")]
    public void A_bad_byte_is_refused_or_else_replaced_with_a_warning(string head, string encoding)
    {
        byte[] page = [.. head.Select(character => (byte)character), .. "\nab"u8, 0xFF];

        Assert.Matches($"^<stdin>:2:3: 0xFF is not valid {encoding}.*--replace-invalid", Pipe(page, "from-html").Error);

        Result result = Pipe(page, "from-html", "--replace-invalid");
        Assert.Equal(Result.Printed("ab\uFFFD\n"), result with { Error = "" });
        Assert.Matches($"^<stdin>:2:3: .* {encoding} became U\\+FFFD", result.Error);
    }
}
