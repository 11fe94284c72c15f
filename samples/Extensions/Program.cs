using Extensions;
using Markwright;
using Markwright.Syntax;

MarkdownOptions options = new()
{
    Rules =
    [
        Highlight.Syntax, Spoiler.Syntax, WikiLink.Syntax,
        Citation.Syntax, Footer.Syntax, Figure.Syntax, FigurePart.Syntax,
    ],
    Callbacks = new ObsidianCallouts(),
};

const string Text = """
    > [!faq]- Where do I start?
    > At ==the *top* of== [[Home]].

    :::spoiler How does it *end*?
    Well.
    :::

    ^^^
    ![A tour](tour.mp4)
    ^^^ From ""The Manual""

    ^^ Written in *spring*.

    """;
Document document = Markdown.Parse(Text, options);
document = document with
{
    Blocks = document.Blocks.Add(new Callout("Next", new BulletList("read", "write")), new Note("Only *MkDocs* shows this.")),
};

Console.WriteLine(document.ToMarkdown());
Console.Write(new MediaRenderer(options).Render(document));
