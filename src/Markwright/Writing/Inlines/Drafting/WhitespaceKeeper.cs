using System.Runtime.InteropServices;

namespace Markwright.Writing.Inlines;

/// <summary>Makes character references of the whitespace in a draft that a parser would drop or stop at.</summary>
internal readonly struct WhitespaceKeeper(Draft draft)
{
    /// <summary>Encodes the outermost whitespace inside each delimiter and at each end of each line.</summary>
    public void KeepAtEdges()
    {
        foreach (ref readonly DelimitedSpan span in CollectionsMarshal.AsSpan(draft.Spans))
        {
            Keep(span.ContentStart);
            Keep(span.Close - 1);
        }

        Keep(draft.Length - 1);
        int start = 0;
        while (start < draft.Length)
        {
            Keep(start);
            int end = draft.LineEnd(start);
            bool breaksWithSpaces = draft.RoleAt(end) == Role.HardBreak && draft[end - 1] == ' ';
            Keep(breaksWithSpaces ? end - DraftBuilder.SpacesBreak.Length : end - 1);
            start = end + 1;
        }
    }

    public void KeepInside(in DelimitedSpan span)
    {
        for (int position = span.ContentStart; position < span.Close; position++)
        {
            Keep(position);
        }
    }

    private void Keep(int position)
    {
        // JavaScript trims more than Markdown's whitespace.
        if (draft.IsBareText(position) && (char.IsWhiteSpace(draft[position]) || draft[position] == '\uFEFF'))
        {
            draft.Encode(position);
        }
    }
}
