using Markwright.Editing.Inlines;
using Markwright.Grammar;
using Markwright.Syntax;
using Markwright.Writing;
using Markwright.Writing.Blocks;
using Markwright.Writing.Inlines;

namespace Markwright.Editing.Blocks;

/// <summary>Patches the level, the text and the attributes of a heading that keeps its style.</summary>
internal static class HeadingPatches
{
    public static bool CanPatch(Heading heading, Heading original, WriteContext context)
    {
        int deepestLevel = original.Style == HeadingStyle.Setext ? 2 : 6;
        bool styleHasLevel = heading.Level >= 1 && heading.Level <= deepestLevel;
        bool keepsStyle = styleHasLevel && (heading.Style ?? original.Style) == original.Style;
        if (!keepsStyle || heading.Children.IsEmpty != original.Children.IsEmpty)
        {
            return false;
        }

        return heading.Attributes.Equals(original.Attributes)
            || (!original.Children.IsEmpty && HeadingWriter.SpellAttributes(heading, context) is not null);
    }

    public static void Patch(Splice splice, Heading heading, Heading original, Margin margin)
    {
        bool isAtx = original.Style == HeadingStyle.Atx;
        if (isAtx)
        {
            PatchHashes(splice, original.SourceStart, heading, original);
        }

        if (original.Children is not [.., Node last])
        {
            return;
        }

        new InlinePatches(splice, margin, isAtx ? Place.AtxHeading : Place.Paragraph).PatchLeaf(heading, original);
        if (isAtx)
        {
            PatchHashes(splice, Characters.SkipSpaces(splice.Text, last.SourceEnd), heading, original);
        }

        if (!heading.Attributes.Equals(original.Attributes))
        {
            PatchAttributes(splice, last.SourceEnd, heading, original);
        }

        if (!isAtx && heading.Level != original.Level)
        {
            PatchUnderline(splice, heading, original);
        }
    }

    /// <summary>A closing run follows the level only if it did before.</summary>
    private static void PatchHashes(Splice splice, int start, Heading heading, Heading original)
    {
        int end = Characters.SkipRun(splice.Text, start, '#');
        if (end - start == original.Level)
        {
            splice.Replace(start, end, new string('#', heading.Level));
        }
    }

    private static void PatchAttributes(Splice splice, int textEnd, Heading heading, Heading original)
    {
        string text = splice.Text;
        int end = Characters.SkipSpacesBack(text, textEnd, Characters.LineEnd(text, textEnd));
        int brace = text.AsSpan(textEnd..end).IndexOf('{');
        int start = brace < 0 ? end : Characters.SkipSpacesBack(text, textEnd, textEnd + brace);
        string after = HeadingWriter.SpellAttributes(heading, splice.Context)!;
        if (after is not "" && HeadingWriter.SpellAttributes(original, splice.Context) is { Length: > 0 } before)
        {
            splice.Respell(start, end, before, after);
        }
        else
        {
            splice.Replace(start, end, after);
        }
    }

    private static void PatchUnderline(Splice splice, Heading heading, Heading original)
    {
        ReadOnlySpan<char> source = original.Raw.TrimEnd(" \t");
        int start = source.LastIndexOfAnyExcept(source[^1]) + 1;
        string underline = new(heading.Level == 1 ? '=' : '-', source.Length - start);
        splice.Apply(new(start, source.Length, underline), original.SourceStart);
    }
}
