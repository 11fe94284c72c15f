namespace Markwright.Docs.Tests;

/// <summary>Each C# block of the manual is a whole program, and the code block after it is what it prints.</summary>
public class ExampleTests
{
    public static TheoryData<string, int> Examples =>
        [.. Manual.Pages.SelectMany(page => Manual.ExamplesIn(Manual.Read(page)).Select(example => (page, example.Line)))];

    [Theory]
    [MemberData(nameof(Examples))]
    public void An_example_compiles_and_prints_what_the_page_shows(string page, int line)
    {
        Example example = Manual.ExamplesIn(Manual.Read(page)).Single(one => one.Line == line);
        Assert.True(example.Output is not null, "The example is not followed by its output.");
        Assert.Equal(example.Output, Programs.Run(Programs.Compile(example.Code)));
    }
}
