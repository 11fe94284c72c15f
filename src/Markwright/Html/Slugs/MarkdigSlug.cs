using System.Text;
using Markwright.Events;
using Markwright.Grammar;
using Markwright.Html.Flow;
using Markwright.Syntax;

namespace Markwright.Html.Slugs;

/// <summary>See <see cref="HeadingIdStyle.Markdig"/>.</summary>
internal static class MarkdigSlug
{
    private const string WithoutLetters = "section";
    private const string Marks = "-_.";

    private static readonly Dictionary<char, string> Folded = ReadTable();

    /// <summary>
    /// The text that Markdig finds in a heading: an image adds its description, and math and footnotes nothing.
    /// </summary>
    public static string TextOf(ReadOnlySpan<MarkdownEvent> heading)
    {
        StringBuilder text = new();
        foreach (ref readonly MarkdownEvent e in heading)
        {
            text.Append(e.Kind switch
            {
                _ when e.Has(EventFlags.Undefined) => UndefinedReferences.TextOf(e),
                NodeKind.Text or NodeKind.InlineCode or NodeKind.Autolink or NodeKind.CustomInline => e.Text,
                NodeKind.SoftBreak or NodeKind.HardBreak => " ",
                _ => default,
            });
        }

        return text.ToString();
    }

    public static string Of(string text)
    {
        StringBuilder slug = new(text.Length);
        bool followsSpace = false;
        foreach (char character in Fold(text).SkipWhile(character => !char.IsAsciiLetter(character)))
        {
            if (char.IsAsciiLetterOrDigit(character))
            {
                slug.Append(Unicode.ToLower(character));
                followsSpace = false;
            }
            else if (Marks.Contains(character))
            {
                // A mark takes the place of what a space left before it, so "C# & .NET" is "c.net".
                slug.Length -= followsSpace ? 1 : 0;
                if (slug[^1] != character)
                {
                    slug.Append(character);
                }

                followsSpace = false;
            }
            else if (Characters.IsWhitespace(character) && !followsSpace)
            {
                if (!Marks.Contains(slug[^1]))
                {
                    slug.Append('-');
                }

                followsSpace = true;
            }
        }

        return slug.Length == 0 ? WithoutLetters : slug.ToString().AsSpan().TrimEnd(Marks).ToString();
    }

    private static string Fold(string text) =>
        string.Concat(text.Select(character => Folded.GetValueOrDefault(character) ?? character.ToString()));

    private static Dictionary<char, string> ReadTable()
    {
        Dictionary<char, string> table = [];
        foreach (string row in AsciiFoldingTable.Rows.Split(' '))
        {
            string[] sides = row.Split('=');
            foreach (char character in sides[0])
            {
                table[character] = sides[1];
            }
        }

        return table;
    }
}
