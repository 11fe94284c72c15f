using Markwright.Events;
using Markwright.Html;
using Markwright.Syntax;

namespace Renderers;

/// <summary>Numbers headings 1, 1.1, 1.2, 2 and so on.</summary>
public sealed class NumberedSectionsRenderer : HtmlRenderer
{
    private readonly int[] _counts = new int[6];

    protected override void WriteStart(in MarkdownEvent e)
    {
        base.WriteStart(e);
        if (e.Kind == NodeKind.Document)
        {
            Array.Clear(_counts);
        }
        else if (e.Kind == NodeKind.Heading)
        {
            _counts[e.Level - 1]++;
            _counts.AsSpan(e.Level).Clear();
            Output.WriteText(string.Join('.', _counts[..e.Level]) + " ");
        }
    }
}
