using Markwright;
using Markwright.Html;
using Markwright.Syntax;

namespace Book;

public static class Binder
{
    /// <summary>
    /// Makes one document of chapters that were written apart, and may each define <c>[docs]</c> or <c>[^1]</c>.
    /// </summary>
    public static Document Bind(string title, IEnumerable<string> chapters)
    {
        Document body = Markdown.Join(chapters.Select(chapter => Markdown.Parse(chapter)))
            .Rewrite<FrontMatter>(_ => null)
            .Rewrite<Heading>(heading => heading with { Level = Math.Min(heading.Level + 1, 6) });

        // Every heading takes its id in turn, since equal ones are numbered.
        HeadingSlugger ids = new();
        ids.Next(title);
        IEnumerable<Link> contents = body.Descendants<Heading>()
            .Select(heading => (Heading: heading, Id: ids.Next(heading)))
            .Where(entry => entry.Heading.Level == 2)
            .Select(entry => new Link($"#{entry.Id}", entry.Heading.ToPlainText()));

        return Markdown.Join(new Document(new Heading(1, title), new OrderedList(contents)), body);
    }
}
