using Markwright.Grammar;

namespace Markwright.Syntax;

/// <summary>A comment that marks one end of a generated part, and where it stands.</summary>
/// <param name="Way">The nodes from the document down to the raw HTML that holds it.</param>
/// <param name="Indices">For each of those but the last, the index of the next among its children.</param>
/// <param name="Start">Where it starts in that HTML.</param>
/// <param name="End">Where it ends.</param>
internal sealed record MarkerComment(Node[] Way, int[] Indices, int Start, int End)
{
    /// <summary>Two are a pair, and a third is an error.</summary>
    private const int MostNeeded = 3;

    public Node Holder => Way[^1];

    public string Html => HtmlOf(Holder)!;

    /// <summary>The comment, with its delimiters.</summary>
    public string Text => Html[Start..End];

    /// <summary>The first comments that say one of two things, in order.</summary>
    public static List<MarkerComment> Find(Document document, string one, string other)
    {
        List<MarkerComment> all = [];
        List<MarkerComment> alone = [];
        List<Node> way = [document];
        List<int> indices = [];
        for (TreeCursor cursor = new(document); cursor.MoveNext();)
        {
            way.RemoveRange(cursor.Depth, way.Count - cursor.Depth);
            indices.RemoveRange(cursor.Depth - 1, indices.Count - (cursor.Depth - 1));
            way.Add(cursor.Current);
            indices.Add(cursor.Index);

            ReadOnlySpan<char> html = HtmlOf(cursor.Current);
            for (HtmlTokenizer tokens = new(html) { ReadsComments = true }; tokens.Read();)
            {
                bool isMarker = tokens.Token == HtmlToken.Comment
                    && (Says(tokens.Value, one) || Says(tokens.Value, other));
                bool isAlone = isMarker && cursor.Depth == 1 && html.Trim().Length == tokens.Value.Length;
                bool isNeeded = isAlone || (isMarker && all.Count < MostNeeded);
                if (!isNeeded)
                {
                    continue;
                }

                html.Overlaps(tokens.Value, out int start);
                all.Add(new([.. way], [.. indices], start, start + tokens.Value.Length));
                if (isAlone)
                {
                    alone.Add(all[^1]);
                }
            }
        }

        // Beside a pair of top-level blocks, a comment within a sentence is an example.
        return alone.Count >= 2 ? alone : all;
    }

    public bool Says(string text) => Says(Text, text);

    /// <summary>Whether no node comes before it in the node at this depth of its way.</summary>
    public bool IsFirstBelow(int depth) => Indices.Skip(depth).All(index => index == 0);

    /// <summary>Whether none comes after it there.</summary>
    public bool IsLastBelow(int depth) =>
        Enumerable.Range(depth, Indices.Length - depth).All(level => Indices[level] == Way[level].Children.Length - 1);

    public MarkdownException Fault(string reason)
    {
        if (Holder.Position is not { Start: var point })
        {
            return new(ErrorCodes.InvalidMarkers, reason) { Path = new NodePaths(Way[0]).Of(Holder) };
        }

        int linesAbove = Html.AsSpan(0, Start).Count('\n');
        return new(ErrorCodes.InvalidMarkers, reason)
        {
            Line = point.Line + linesAbove,
            Column = point.Column + Start - (Html.AsSpan(0, Start).LastIndexOf('\n') + 1),
        };
    }

    private static string? HtmlOf(Node node) => node switch
    {
        HtmlBlock block => block.Html,
        HtmlInline inline => inline.Html,

        // In "| a |<!-- b -->" the comment is a cell too many, and so in no node of its own.
        TableRow { IsPristine: true, Cells: [.., var last] } when last.SourceEnd > node.SourceStart =>
            node.Raw[Math.Min(node.Raw.Length, last.SourceEnd - node.SourceStart)..].ToString(),
        _ => null,
    };

    private static bool Says(ReadOnlySpan<char> comment, string text) =>
        comment.StartsWith(HtmlComment.Opener)
        && HtmlComment.TextOf(comment).Equals(text, StringComparison.OrdinalIgnoreCase);
}
