using System.Buffers;
using Markwright.Grammar;
using Markwright.Syntax;
using Markwright.Writing;
using Markwright.Writing.Inlines;

namespace Markwright.Editing.Inlines;

/// <summary>Patches the label, the destination and the title of a link, image, reference or definition, each on its own.</summary>
internal static class LinkPatches
{
    private static readonly SearchValues<char> MayNeedEscapes = SearchValues.Create("\\<>()\"'|\t\r\n\0");

    /// <summary>The text of a short reference is its label, so neither changes alone.</summary>
    public static bool CanPatch(Reference reference, Reference original) =>
        reference.Form == original.Form && (reference.Form == ReferenceForm.Full || (reference.Label == original.Label && reference.Inlines == original.Inlines));

    public static LinkLayout? LayoutOf(Node parsed) => ((parsed as Link)?.Layout ?? (parsed as Image)?.Layout ?? (parsed as Reference)?.Layout)?.Value;

    public static void Patch(Splice splice, Inline node, Inline original, Place place)
    {
        switch (node, original)
        {
            case (Link link, Link was):
                PatchTarget(splice, new(link.Url, link.Title), new(was.Url, was.Title), was.Layout.Value, place);
                break;
            case (Image image, Image was):
                PatchTarget(splice, new(image.Url, image.Title), new(was.Url, was.Title), was.Layout.Value, place);
                break;
            case (Reference reference, Reference was) when reference.Label != was.Label:
                splice.Replace(was.Layout.Value.Bracket + 1, was.SourceEnd, For(place, LabelSpelling.Link(reference.Label, reference, splice.Context)));
                break;
        }
    }

    public static void Patch(Splice splice, LinkDefinition definition, LinkDefinition original)
    {
        if (definition.Label != original.Label)
        {
            splice.Replace(original.SourceStart, original.Layout.Value.Bracket + 1, LabelSpelling.Link(definition.Label, definition, splice.Context));
        }

        PatchTarget(splice, new(definition.Url, definition.Title), new(original.Url, original.Title), original.Layout.Value, null);
    }

    /// <summary>A definition has no place among inlines.</summary>
    private static void PatchTarget(Splice splice, LinkTarget target, LinkTarget old, LinkLayout layout, Place? place)
    {
        string text = splice.Text;
        int brackets = text[layout.UrlStart - 1] == '<' ? 1 : 0;
        bool mustBeVisible = target.Url is "" && (place is null || target.Title is not null || layout.TitleStart > 0);
        if (target.Url != old.Url || (mustBeVisible && brackets == 0))
        {
            string whole = LinkSpelling.Destination(target.Url, brackets == 1 || mustBeVisible);
            bool keepsShape = whole.StartsWith('<') == (brackets == 1);
            if (!(keepsShape && TryPatchMiddle(splice, layout.UrlStart, layout.UrlEnd, old.Url, target.Url)))
            {
                splice.Replace(layout.UrlStart - brackets, layout.UrlEnd + brackets, For(place, whole));
            }
        }

        if (target.Title == old.Title)
        {
            return;
        }

        if (target.Title is null || layout.TitleStart == 0)
        {
            int urlEnd = layout.UrlEnd + brackets;
            splice.Replace(urlEnd, Math.Max(urlEnd, layout.TitleEnd + 1), target.Title is null ? "" : For(place, " " + LinkSpelling.Title(target.Title)));
        }
        else if (!TryPatchMiddle(splice, layout.TitleStart, layout.TitleEnd, old.Title ?? "", target.Title))
        {
            splice.Replace(layout.TitleStart - 1, layout.TitleEnd + 1, For(place, LinkSpelling.Title(target.Title, text[layout.TitleStart - 1])));
        }
    }

    /// <summary>Replaces only what changed, if that needs no escape, so that <c>/v1/a&amp;amp;b</c> keeps its entity in <c>/v2/</c>.</summary>
    private static bool TryPatchMiddle(Splice splice, int start, int end, string old, string value)
    {
        ReadOnlySpan<char> spelling = splice.Text.AsSpan(start..end);
        (int Spelled, int Value) head = CommonEdges.AtStart(spelling, old, value);
        (int Spelled, int Value) tail = CommonEdges.AtEnd(spelling[head.Spelled..], old.AsSpan(head.Value), value.AsSpan(head.Value));
        ReadOnlySpan<char> middle = value.AsSpan(head.Value..^tail.Value);
        if (middle.ContainsAny(MayNeedEscapes) || Escapes.Decode(string.Concat(spelling[..head.Spelled], middle, spelling[^tail.Spelled..])) != value)
        {
            return false;
        }

        splice.Replace(start + head.Spelled, end - tail.Spelled, middle);
        return true;
    }

    private static string For(Place? place, string markup) => place == Place.Cell ? markup.Replace("|", "\\|", StringComparison.Ordinal) : markup;
}
