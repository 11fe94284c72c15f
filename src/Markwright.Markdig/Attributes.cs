using Markdig.Renderers.Html;
using Markdig.Syntax;
using Markwright.Extensions;
using Markwright.Syntax;
using TheirTable = Markdig.Extensions.Tables.Table;

namespace Markwright.Markdig;

/// <summary>Tells the attributes that an author typed, as <c>{.note}</c>, from those that extensions add for their own HTML.</summary>
internal static class Attributes
{
    public static bool AreTyped(MarkdownObject node)
    {
        if (node.TryGetAttributes() is not { } attributes)
        {
            return false;
        }

        // Typed attributes have a place in the source, but a pipe table gets a copy of them without it.
        return !attributes.Span.IsEmpty || (node is TheirTable && Of(node).Any(attribute => !IsAddedToTables(attribute)));
    }

    /// <param name="node">A node, with or without attributes.</param>
    /// <param name="addedClass">A class to leave out, because it only repeats what the node says.</param>
    public static HtmlAttribute[] Of(MarkdownObject node, string? addedClass = null)
    {
        if (node.TryGetAttributes() is not { } attributes)
        {
            return [];
        }

        IEnumerable<string> classes = (attributes.Classes ?? []).Where(name => name != addedClass);
        HtmlAttribute[] common = [new("id", attributes.Id), new("class", string.Join(' ', classes))];
        return
        [
            .. common.Where(attribute => !string.IsNullOrEmpty(attribute.Value)),
            .. (attributes.Properties ?? []).Select(pair => new HtmlAttribute(pair.Key, pair.Value)),
        ];
    }

    /// <summary>The attributes in braces, or null if they cannot be written. A fence has them as a code span does.</summary>
    public static string? Spell(HtmlAttribute[] attributes)
    {
        Attributed span = new(new InlineCode("code"), attributes);
        return span.Rule.Spell(span)?.Closing;
    }

    /// <summary>By the extensions for Bootstrap and for right-to-left text.</summary>
    private static bool IsAddedToTables(HtmlAttribute attribute) => attribute is ("class", "table") or ("dir", "rtl") or ("align", "right");
}
