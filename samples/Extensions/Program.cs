using Extensions;
using Markwright;
using Markwright.Syntax;

MarkdownOptions options = new() { InlineSyntaxes = [Highlight.Syntax, WikiLink.Syntax], Callbacks = new ObsidianCallouts() };
Document document = Markdown.Parse("> [!faq]- Where do I start?\n> At ==the *top* of== [[Home]].\n", options);
document = document with { Blocks = document.Blocks.Add(new Callout("Next", new BulletList("read", "write")), new Note("Only *MkDocs* shows this.")) };

Console.WriteLine(document.ToMarkdown());
Console.Write(document.ToHtml());
