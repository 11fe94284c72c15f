using System.Text;
using Markwright.Grammar;
using Markwright.Syntax;

namespace Markwright.Writing;

/// <summary>Spells the HTML that stands in Markdown. It is always one line, since a blank line would end it.</summary>
internal static class HtmlSpelling
{
    /// <summary>Parts two things that would otherwise run together. Readers see nothing of it.</summary>
    public const string Separator = "<!-- -->";

    public static string Escape(string text) => new StringBuilder(text)
        .Replace("&", "&amp;").Replace("<", "&lt;").Replace(">", "&gt;").Replace("\"", "&quot;").Replace("\n", "&#10;").Replace("\r", "&#13;").ToString();

    /// <summary>The attributes, each after a space. One with a bad name is reported and left out.</summary>
    public static string Attributes(IEnumerable<HtmlAttribute> attributes, Node node, WriteContext context)
    {
        StringBuilder text = new();
        foreach ((string name, string? value) in attributes)
        {
            if (HtmlSyntax.IsAttributeName(name))
            {
                text.Append(' ').Append(name).Append(value is null ? "" : $"=\"{Escape(value)}\"");
            }
            else
            {
                context.Report(ErrorCodes.InvalidAttributeName, $"\"{name}\" is not an attribute name.", node);
            }
        }

        return text.ToString();
    }
}
