using System.Text;
using Markwright.Syntax;
using Markwright.Writing.Inlines;

namespace Markwright.Writing.Custom;

/// <summary>
/// The raw Markdown that a custom node wrote, with one harmless letter for each hole: a text or another inline that it
/// wrote in between. The grammar can tell from it where each hole stands, and no hole has a say in that.
/// </summary>
internal sealed class Skeleton
{
    public const char StandIn = 'x';

    private readonly Inline?[] _holes;

    public Skeleton(IReadOnlyList<Inline> pieces)
    {
        Text = string.Concat(pieces.Select(piece => piece is RawMarkdown raw ? raw.Markdown : StandIn.ToString()));
        _holes = new Inline?[Text.Length];
        int position = 0;
        foreach (Inline piece in pieces)
        {
            if (piece is RawMarkdown raw)
            {
                position += raw.Markdown.Length;
            }
            else
            {
                _holes[position++] = piece;
            }
        }
    }

    public string Text { get; }

    /// <summary>The hole at a position, or null if raw Markdown stands there.</summary>
    public Inline? HoleAt(int position) => _holes[position];

    public bool HasHoleIn(Range range) => _holes.AsSpan(range).ContainsAnyExcept((Inline?)null);

    /// <summary>What a hole says where no markup works, as in code or in an attribute.</summary>
    public static string TextOf(Inline hole) => hole switch
    {
        Text text => text.Value,
        SoftBreak or HardBreak => "\n",
        UnprocessedInline unprocessed => TextOf(unprocessed.Inline),
        _ => hole.ToPlainText(),
    };

    /// <summary>A part, with the text of each hole as it is.</summary>
    public string Fill(Range range) => Fill(range, text => text);

    /// <summary>A part, with the text of each hole as <paramref name="spell"/> gives it.</summary>
    public string Fill(Range range, Func<string, string> spell)
    {
        (int start, int length) = range.GetOffsetAndLength(Text.Length);
        StringBuilder filled = new();
        for (int position = start; position < start + length; position++)
        {
            if (_holes[position] is { } hole)
            {
                filled.Append(spell(TextOf(hole)));
            }
            else
            {
                filled.Append(Text[position]);
            }
        }

        return filled.ToString();
    }
}
