using Markwright.Syntax;
using Markwright.Syntax.Building;

namespace Markwright.Composing;

/// <summary>Makes one document of several, with the options and the front matter of the first.</summary>
internal static class Joiner
{
    public static Document Join(Document[] documents)
    {
        HashSet<Label?> defined = [.. documents.SelectMany(DefinitionIndex.AllIn).Select(Label.Of)];
        List<Block> blocks = [];
        foreach (Document document in LabelScopes.KeepApart([.. documents.Select(Pinned)]).Cast<Document>())
        {
            bool hasLateFrontMatter = blocks.Count > 0 && document.Blocks is [FrontMatter, ..];
            blocks.AddRange(document.Blocks.Span[(hasLateFrontMatter ? 1 : 0)..]);
        }

        return documents is [Document first, ..] ? first with { Blocks = new([.. blocks]) } : new Document([]);

        Document Pinned(Document document) =>
            document.Rewrite<Reference>(link => defined.Contains(Label.Of(link)) ? Pin(link, document) : link);
    }

    /// <summary>
    /// A reference that leads to its fallback becomes a plain link, or another document's definition would capture it.
    /// </summary>
    private static Inline Pin(Reference reference, Document own)
    {
        if (reference.Fallback is not { } target || own.Definitions.Find(reference) is not null)
        {
            return reference;
        }

        return reference is ReferenceImage
            ? new Image(target.Url, reference.Inlines) { Title = target.Title }
            : new Link(target.Url, reference.Inlines) { Title = target.Title };
    }
}
