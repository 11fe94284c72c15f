using Markwright.Html;
using Markwright.Syntax;

namespace Markwright.Docs.Tests;

public class LinkTests
{
    public static TheoryData<string> Pages => [.. Manual.Pages];

    [Theory]
    [MemberData(nameof(Pages))]
    public void Every_relative_link_leads_somewhere(string page) => Assert.All(
        Manual.Read(page).Descendants().Select(node => (node as Link)?.Url ?? (node as Image)?.Url).OfType<string>().Where(url => !url.Contains(':')),
        url =>
        {
            string[] parts = url.Split('#');
            string target = parts[0] is "" ? page : Path.Combine(Path.GetDirectoryName(page)!, parts[0]);
            Assert.True(Path.Exists(Manual.PathOf(target)), $"There is no {target}.");
            if (parts is [_, string anchor])
            {
                HeadingSlugger slugger = new();
                Assert.Contains(anchor, Manual.Read(target).Descendants<Heading>().Select(slugger.Next).ToList());
            }
        });

    [Fact]
    public void The_readme_links_to_every_page() => Assert.Empty(Manual.Pages.Skip(1).Except(Manual.Read("README.md").Descendants<Link>().Select(link => link.Url)));
}
