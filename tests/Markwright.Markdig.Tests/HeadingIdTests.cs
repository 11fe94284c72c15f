using Markdig.Helpers;
using Markwright.Html;

namespace Markwright.Markdig.Tests;

public class HeadingIdTests
{
    private static readonly HtmlOptions Style = new() { HeadingIdStyle = HeadingIdStyle.Markdig };

    [Fact]
    public void Every_character_is_spelled_as_Markdig_spells_it() => AssertSameIds(
        Enumerable.Range(1, 0xFFFD).Where(code => !char.IsSurrogate((char)code)).Select(code => $"q{(char)code}q"));

    [Fact]
    public void Marks_and_spaces_merge_as_they_do_in_Markdig()
    {
        Random random = new(2026);

        AssertSameIds(Enumerable.Range(0, 20_000).Select(_ => new string(random.GetItems<char>("aB1  -_.&é中…", 8))));
    }

    private static void AssertSameIds(IEnumerable<string> headings) => Assert.Empty(
        from heading in headings
        let theirs = LinkHelper.Urilize(heading, allowOnlyAscii: true) is { Length: > 0 } id ? id : "section"
        let ours = new HeadingSlugger(Style).Next(heading)
        where ours != theirs
        select $"{heading}: {ours}, not {theirs}");
}
