namespace Markwright.Writing;

/// <summary>Columns as block structure counts them: a tab reaches the next multiple of four.</summary>
internal static class Columns
{
    /// <summary>How many columns the text takes if it starts at column <paramref name="from"/>.</summary>
    public static int Of(ReadOnlySpan<char> text, int from)
    {
        int column = from;
        foreach (char c in text)
        {
            column += c == '\t' ? 4 - (column % 4) : 1;
        }

        return column - from;
    }

    /// <summary>The column of an offset, from 0.</summary>
    public static int At(string text, int offset) => Of(text.AsSpan(LineStart(text, offset)..offset), 0);

    /// <summary>The start of the line that holds an offset, after any byte-order mark.</summary>
    public static int LineStart(string text, int offset)
    {
        int start = text.AsSpan(0, offset).LastIndexOfAny('\n', '\r') + 1;
        bool followsMark = start == 0 && offset > 0 && text[0] == '\uFEFF';
        return followsMark ? 1 : start;
    }
}
