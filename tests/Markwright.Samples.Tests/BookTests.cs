using Book;

namespace Markwright.Samples.Tests;

public class BookTests
{
    [Fact]
    public void Chapters_keep_their_own_links_and_notes() => Assert.Equal(
        """
        # Guide

        1. [Setup](#setup)
        2. [Setup](#setup-2)

        ## Setup

        Read the [docs].[^1]

        ### Setup

        [docs]: /linux

        [^1]: As root.

        ## Setup

        Read the [docs][docs-2].[^2]

        [docs-2]: /windows

        [^2]: As admin.

        """,
        Binder.Bind(
            "Guide",
            [
                "---\norder: 1\n---\n\n# Setup\n\nRead the [docs].[^1]\n\n## Setup\n\n[docs]: /linux\n\n[^1]: As root.\n",
                "# Setup\n\nRead the [docs].[^1]\n\n[docs]: /windows\n\n[^1]: As admin.\n",
            ]).ToMarkdown());
}
