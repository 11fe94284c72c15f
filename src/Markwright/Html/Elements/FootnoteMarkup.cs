using Markwright.Grammar;
using Markwright.Html.Flow;
using Markwright.Html.Markup;

namespace Markwright.Html.Elements;

/// <summary>Footnotes and the references to them, as cmark-gfm writes them.</summary>
internal static class FootnoteMarkup
{
    public static void WriteReference(TagWriter tags, Note note)
    {
        StartSuperscript(tags);
        tags.Open("a");
        AddId(tags, "href", "fn-", note.Label);
        AddId(tags, "id", "fnref-", note.Label, note.Rendered);
        tags.Attribute("data-footnote-ref");
        tags.Close();
        tags.WriteNumber(note.Number);
        EndReference(tags);
    }

    /// <summary>Starts a reference to a footnote that is written where it stands.</summary>
    public static void StartReferenceInPlace(TagWriter tags, string label)
    {
        tags.Tag("<sup>");
        tags.Open("a");
        AddId(tags, "href", "fn-", Labels.Normalize(label));
        tags.Close();
    }

    public static void EndReference(TagWriter tags)
    {
        tags.EndTag("a");
        tags.Write("</sup>");
    }

    /// <summary>
    /// Starts a footnote where it stands, as the Markdown writer must. It has no number there, and shows its label.
    /// </summary>
    public static void StartInPlace(TagWriter tags, string label)
    {
        tags.Open("div");
        AddId(tags, "id", "fn-", Labels.Normalize(label));
        tags.Close();
        tags.Tag("<sup>");
        tags.WriteText(label);
        tags.Write("</sup>");
    }

    public static void EndInPlace(TagWriter tags) => tags.Write("</div>");

    public static void StartSection(TagWriter tags, Note note)
    {
        tags.Line();
        if (note.IsFirst)
        {
            tags.Open("section");
            tags.Attribute("class", "footnotes");
            tags.Attribute("data-footnotes");
            tags.Close();
            tags.TagLine("<ol>");
        }
    }

    public static void Start(TagWriter tags, Note note)
    {
        tags.Open("li");
        AddId(tags, "id", "fn-", note.Label);
        tags.Close();
        tags.Line();
    }

    public static void End(TagWriter tags, Note note)
    {
        if (note.NeedsBackLinks)
        {
            WriteBackLinks(tags, note);
            tags.Line();
        }

        tags.WriteLine("</li>");
        if (note.IsLast)
        {
            tags.WriteLine("</ol>");
            tags.WriteLine("</section>");
        }
    }

    public static void WriteBackLinks(TagWriter tags, Note note)
    {
        note.NeedsBackLinks = false;
        for (int reference = 1; reference <= note.References; reference++)
        {
            tags.Write(reference > 1 ? " " : "");
            tags.Open("a");
            AddId(tags, "href", "fnref-", note.Label, reference);
            tags.Attribute("class", "footnote-backref");
            tags.Attribute("data-footnote-backref");
            tags.Attribute("aria-label", "Back to content");
            tags.Close();
            tags.Write("↩");
            if (reference > 1)
            {
                StartSuperscript(tags);
                tags.WriteNumber(reference);
                tags.Write("</sup>");
            }

            tags.EndTag("a");
        }
    }

    private static void StartSuperscript(TagWriter tags)
    {
        tags.Open("sup");
        tags.Attribute("class", "footnote-ref");
        tags.Close();
    }

    /// <summary>Adds the id of a footnote or of one reference to it, or a link to that id.</summary>
    private static void AddId(TagWriter tags, string attribute, string kind, string label, int reference = 1)
    {
        tags.OpenValue(attribute);
        tags.AppendValue(attribute == "href" ? "#" : "");
        tags.AppendUrlValue(tags.Options.IdPrefix);
        tags.AppendValue(kind);
        tags.AppendUrlValue(label);
        if (reference > 1)
        {
            tags.AppendValue("-");
            tags.AppendValue(reference);
        }

        tags.CloseValue(attribute);
    }
}
