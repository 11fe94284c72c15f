using System.Buffers;
using Markwright.Grammar;
using Markwright.Parsing;
using Markwright.Syntax;
using Markwright.Writing;
using Markwright.Writing.Inlines;

namespace Markwright.Editing.Inlines;

/// <summary>
/// Patches the label, the destination and the title of a link, image, reference or definition, each on its own.
/// </summary>
/// <param name="splice">The pass.</param>
/// <param name="layout">Where the parts of the original are.</param>
/// <param name="isInCell">Whether a pipe needs a backslash.</param>
internal readonly struct LinkPatches(Splice splice, LinkLayout layout, bool isInCell)
{
    private static readonly SearchValues<char> MayNeedEscapes = SearchValues.Create("\\<>()\"'|\t\r\n\0");

    private bool HasTitle => layout.TitleStart > 0;

    private bool HasAngleBrackets => splice.Text[layout.UrlStart - 1] == '<';

    private int DestinationStart => HasAngleBrackets ? layout.UrlStart - 1 : layout.UrlStart;

    private int DestinationEnd => HasAngleBrackets ? layout.UrlEnd + 1 : layout.UrlEnd;

    /// <summary>The text of a short reference is its label, so neither changes alone.</summary>
    public static bool CanPatch(Reference reference, Reference original)
    {
        bool isUnchanged = reference.Label == original.Label && reference.Inlines == original.Inlines;
        return reference.Form == original.Form && (reference.Form == ReferenceForm.Full || isUnchanged);
    }

    /// <summary>Where the children of a parsed inline end. Only a link, an image or a reference may have none.</summary>
    public static int ContentEndOf(Node parsed) => parsed switch
    {
        Link link => link.Layout.Value.Bracket,
        Image image => image.Layout.Value.Bracket,
        Reference reference => reference.Layout.Value.Bracket,
        _ => parsed.Children[^1].SourceEnd,
    };

    public static void Patch(Splice splice, Node node, Node original, Place place)
    {
        LinkPatches At(Spelling<LinkLayout> layout) => new(splice, layout.Value, isInCell: place == Place.Cell);

        switch (node, original)
        {
            case (Link link, Link was):
                At(was.Layout).PatchTarget(new(link.Url, link.Title), new(was.Url, was.Title));
                break;
            case (Image image, Image was):
                At(was.Layout).PatchTarget(new(image.Url, image.Title), new(was.Url, was.Title));
                break;
            case (Reference reference, Reference was) when reference.Label != was.Label:
                string label = LabelSpelling.Link(reference.Label, reference, splice.Context);
                At(was.Layout).Replace(was.Layout.Value.Bracket + 1, was.SourceEnd, label);
                break;
        }
    }

    public static void Patch(Splice splice, LinkDefinition definition, LinkDefinition original)
    {
        LinkLayout layout = original.Layout.Value;
        if (definition.Label != original.Label)
        {
            string label = LabelSpelling.Link(definition.Label, definition, splice.Context);
            splice.Replace(original.SourceStart, layout.Bracket + 1, label);
        }

        LinkPatches patches = new(splice, layout, isInCell: false);
        patches.PatchDestination(definition.Url, original.Url, mayBeLeftOut: false);
        patches.PatchTitle(definition.Title, original.Title);
    }

    private void PatchTarget(LinkTarget target, LinkTarget old)
    {
        PatchDestination(target.Url, old.Url, mayBeLeftOut: target.Title is null && !HasTitle);
        PatchTitle(target.Title, old.Title);
    }

    private void PatchDestination(string url, string old, bool mayBeLeftOut)
    {
        bool needsEmptyBrackets = url is "" && !mayBeLeftOut;
        if (url == old && (HasAngleBrackets || !needsEmptyBrackets))
        {
            return;
        }

        string whole = LinkSpelling.Destination(url, HasAngleBrackets || needsEmptyBrackets);

        // Where the writer would take angle brackets, the author may have escaped instead, as in "a\)".
        bool gainsBrackets = !HasAngleBrackets && whole.StartsWith('<');
        bool staysBare = url is not "" && !url.Contains(' ') && LinkSpelling.Destination(old).StartsWith('<');
        if ((!gainsBrackets || staysBare) && FindPlainChange(layout.UrlStart, layout.UrlEnd, old, url) is { } change)
        {
            splice.Apply(change, layout.UrlStart);
        }
        else
        {
            Replace(DestinationStart, DestinationEnd, whole);
        }
    }

    private void PatchTitle(string? title, string? old)
    {
        if (title == old)
        {
            return;
        }

        if (title is null)
        {
            Replace(DestinationEnd, layout.TitleEnd + 1, "");
        }
        else if (!HasTitle)
        {
            Replace(DestinationEnd, DestinationEnd, " " + LinkSpelling.Title(title));
        }
        else if (FindPlainChange(layout.TitleStart, layout.TitleEnd, old ?? "", title) is { } change)
        {
            splice.Apply(change, layout.TitleStart);
        }
        else
        {
            int openingQuote = layout.TitleStart - 1;
            Replace(openingQuote, layout.TitleEnd + 1, LinkSpelling.Title(title, splice.Text[openingQuote]));
        }
    }

    /// <summary>
    /// Just what changed, if that needs no escape, so that <c>/v1/a&amp;amp;b</c> keeps its entity in <c>/v2/</c>.
    /// </summary>
    private TextChange? FindPlainChange(int start, int end, string old, string value)
    {
        ReadOnlySpan<char> spelling = NulCharacters.Clean(splice.Text.AsSpan(start..end));
        TextChange change = CommonEdges.ChangeBetween(spelling, old, value);
        bool isPlain = !change.Text.AsSpan().ContainsAny(MayNeedEscapes) && Escapes.Decode(change.ApplyTo(spelling)) == value;
        return isPlain ? change : null;
    }

    private void Replace(int start, int end, string markup) =>
        splice.Replace(start, end, isInCell ? markup.Replace("|", "\\|", StringComparison.Ordinal) : markup);
}
