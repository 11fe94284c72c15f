using Renderers;

namespace Markwright.Browser.Tests;

/// <summary>These need no browser. The third sample does, and is among the <see cref="PageTests"/>.</summary>
public class SampleRendererTests
{
    [Fact]
    public void Bootstrap_classes_join_those_of_the_elements() => Assert.Equal(
        """
        <div class="markdown-alert markdown-alert-tip alert alert-success">
        <p class="markdown-alert-title alert-heading">Tip</p>
        <p><img src="a.png" alt="A" class="img-fluid" /></p>
        </div>
        <blockquote class="blockquote">
        <table class="table table-striped">
        <thead>
        <tr>
        <th>B</th>
        </tr>
        </thead>
        </table>
        </blockquote>

        """,
        new BootstrapRenderer().Render("> [!TIP]\n> ![A](a.png)\n\n> | B |\n> | - |"));

    [Fact]
    public void Sections_are_numbered_anew_in_each_document()
    {
        NumberedSectionsRenderer renderer = new();
        Assert.Equal(
            "<h1>1 A</h1>\n<h2>1.1 B</h2>\n<h2>1.2 C</h2>\n<h1>2 D</h1>\n<h2>2.1 E</h2>\n",
            renderer.Render("# A\n## B\n## C\n# D\n## E"));
        Assert.Equal("<h1>1 F</h1>\n", renderer.Render("# F"));
    }
}
