using Markwright.Editing.Inlines;
using Markwright.Grammar;
using Markwright.Syntax;
using Markwright.Writing.Blocks;
using Markwright.Writing.Inlines;

namespace Markwright.Editing.Blocks;

/// <summary>Patches the level, the text and the attributes of a heading that keeps its style.</summary>
internal static class HeadingPatches
{
    public static bool CanPatch(Splice splice, Heading heading, Heading original) =>
        (heading.Style ?? original.Style) == original.Style && heading.Level >= 1 && heading.Level <= (original.Style == HeadingStyle.Setext ? 2 : 6)
        && heading.Children.IsEmpty == original.Children.IsEmpty
        && (heading.Attributes.Equals(original.Attributes) || (!original.Children.IsEmpty && Headings.SpellAttributes(heading, splice.Context) is not null));

    public static void Patch(Splice splice, Heading heading, Heading original, Margin margin)
    {
        (string text, bool isAtx) = (splice.Text, original.Style == HeadingStyle.Atx);
        string hashes = new('#', heading.Level);
        if (isAtx)
        {
            splice.Replace(original.SourceStart, original.SourceStart + original.Level, hashes);
        }

        if (original.Children is not [.., Node last])
        {
            return;
        }

        new InlinePatches(splice, margin, isAtx ? Place.AtxHeading : Place.Paragraph).PatchLeaf(heading, original);
        int closer = Characters.SkipSpaces(text, last.SourceEnd);
        if (isAtx && Characters.SkipRun(text, closer, '#') - closer == original.Level)
        {
            splice.Replace(closer, closer + original.Level, hashes);
        }

        if (!heading.Attributes.Equals(original.Attributes))
        {
            int end = Characters.SkipSpacesBack(text, last.SourceEnd, Characters.LineEnd(text, last.SourceEnd));
            int brace = text.AsSpan(last.SourceEnd..end).IndexOf('{');
            splice.Replace(brace < 0 ? end : Characters.SkipSpacesBack(text, last.SourceEnd, last.SourceEnd + brace), end, Headings.SpellAttributes(heading, splice.Context));
        }

        if (!isAtx && heading.Level != original.Level)
        {
            int end = Characters.SkipSpacesBack(text, last.SourceEnd, original.SourceEnd);
            int start = text.AsSpan(0, end).LastIndexOfAnyExcept(text[end - 1]) + 1;
            splice.Replace(start, end, new string(heading.Level == 1 ? '=' : '-', end - start));
        }
    }
}
