using System.Text;
using Markwright.Events;
using Markwright.Syntax;

namespace Markwright.Tests.Parsing;

/// <summary>The events of a text on one line: <c>*a* b</c> is <c>Paragraph(Emphasis('a') ' b')</c>.</summary>
internal static class Outline
{
    public static string Of(string markdown, MarkdownOptions? options = null)
    {
        StringBuilder outline = new();
        bool followsText = false;
        foreach (MarkdownEvent e in Markdown.Read(markdown, options))
        {
            if (e.Type == EventType.End)
            {
                outline.Append(')');
            }
            else if (e.Kind == NodeKind.Text && followsText)
            {
                outline.Insert(outline.Length - 1, e.Text);
            }
            else
            {
                outline.Append(outline.Length == 0 || outline[^1] == '(' ? "" : " ").Append(Describe(e)).Append(e.Type == EventType.Start ? "(" : "");
            }

            followsText = e.Kind == NodeKind.Text;
        }

        return outline.ToString();
    }

    /// <summary>The outline of what the first paragraph holds. Only link definitions may follow it.</summary>
    public static string OfInlines(string markdown, MarkdownOptions? options = null)
    {
        string outline = Of(markdown, options).Split(" LinkDefinition")[0];
        Assert.StartsWith("Paragraph(", outline, StringComparison.Ordinal);
        return outline["Paragraph(".Length..^1];
    }

    private static string Describe(in MarkdownEvent e)
    {
        if (e.Kind == NodeKind.Text)
        {
            return $"'{e.Text}'";
        }

        string?[] facts =
        [
            e.Level > 0 ? $"{e.Level}" : null,
            e.Kind == NodeKind.OrderedList ? $"{e.Number}" : null,
            e.Kind is NodeKind.BulletList or NodeKind.OrderedList or NodeKind.DefinitionList && !e.IsTight ? "loose" : null,
            e.IsChecked switch { true => "done", false => "open", null => null },
            e.Kind == NodeKind.InlineMath && e.IsDisplay ? "display" : null,
            e.AdmonitionKind,
            e.Label.ToString(),
            (e.Kind == NodeKind.Autolink ? e.Url : e.Text).ToString(),
            e.Kind == NodeKind.Autolink ? null : e.Url.ToString(),
            e.Info.ToString(),
            e.Title.ToString(),
            .. e.Attributes.Select(attribute => $"{attribute.Name}={attribute.Value}"),
            .. e.Alignments.Select(alignment => alignment.ToString()),
        ];
        string details = string.Join(", ", facts.Where(fact => !string.IsNullOrEmpty(fact)));
        string name = e.Rule?.NodeType.Name ?? e.Kind.ToString();
        return details.Length == 0 ? name : $"{name}[{details}]";
    }
}
