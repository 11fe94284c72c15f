using System.Text;
using Markwright.Events;
using Markwright.Syntax;
using Markwright.Writing;

namespace Markwright.Cli.Edits;

/// <summary>Tells whether two texts say the same, down to front matter and unused definitions, which HTML would not show.</summary>
internal static class Meaning
{
    /// <summary>The place in <paramref name="original"/> where <paramref name="rewritten"/> first says something else, or null.</summary>
    public static Place? FirstDifference(string original, string rewritten, MarkdownOptions options)
    {
        using IEnumerator<(Fact Fact, int Offset)> others = Facts(rewritten, options).GetEnumerator();
        foreach ((Fact fact, int offset) in Facts(original, options))
        {
            if (!others.MoveNext() || others.Current.Fact != fact)
            {
                return Place.After(original.AsSpan(0, offset));
            }
        }

        return others.MoveNext() ? Place.After(original) : null;
    }

    /// <summary>The events, with each run of text as one. If lines are wrapped anew, a soft break and a run of spaces are the same.</summary>
    private static IEnumerable<(Fact Fact, int Offset)> Facts(string markdown, MarkdownOptions options)
    {
        StringBuilder text = new();
        int textStart = 0;
        foreach (MarkdownEvent e in Markdown.Read(markdown, options))
        {
            int offset = e.Range?.Start.Value ?? textStart;
            if (e.Kind is NodeKind.Text or NodeKind.SoftBreak)
            {
                textStart = text.Length == 0 ? offset : textStart;
                text.Append(e.Kind == NodeKind.Text ? e.Text : "\n");
                continue;
            }

            if (text.Length > 0)
            {
                bool isRewrapped = options.Writer.Wrap != Wrapping.Keep && e.Kind is not (NodeKind.CodeBlock or NodeKind.HtmlBlock);
                yield return (new(EventType.Leaf, NodeKind.Text, isRewrapped ? CollapseSpaces(text.ToString()) : text.ToString(), IsTight: false), textStart);
                text.Clear();
            }

            bool hasProperties = e.Type != EventType.End && e.Kind is not (NodeKind.Paragraph or NodeKind.TableRow or NodeKind.TableCell);
            yield return (new(e.Type, e.Kind, hasProperties ? e.ToNode() : null, e.IsTight), offset);
        }
    }

    private static string CollapseSpaces(string text) => string.Join(' ', $".{text}.".Split([' ', '\n'], StringSplitOptions.RemoveEmptyEntries));

    /// <summary>The detail is text, or a node without its children. Tightness is apart, since a list without items is always tight.</summary>
    private readonly record struct Fact(EventType Type, NodeKind Kind, object? Detail, bool IsTight);
}
