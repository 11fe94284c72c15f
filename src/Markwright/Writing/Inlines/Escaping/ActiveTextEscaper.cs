using Markwright.Grammar;

namespace Markwright.Writing.Inlines;

/// <summary>Escapes what a site's engine may read as syntax in built text. An author may have meant it.</summary>
internal static class ActiveTextEscaper
{
    public static void Escape(Draft draft, Dialect dialect, Lead lead)
    {
        foreach (char active in dialect.ActiveCharacters)
        {
            EscapeEach(draft, [active]);
        }

        foreach (ActiveText active in dialect.ActiveText)
        {
            if (active.Anchor == Anchor.Anywhere)
            {
                Array.ForEach(active.Openers, opener => EscapeEach(draft, opener));
            }
            else if (draft.Place == Place.Paragraph)
            {
                EscapeLines(draft, active);
            }
        }

        if (lead == Lead.DocumentStart && draft.Place == Place.Paragraph && dialect.ActiveAtTop.Contains(draft[0]))
        {
            EscapeBuilt(draft, 0);
        }
    }

    private static void EscapeEach(Draft draft, ReadOnlySpan<char> text)
    {
        for (int at = draft.Next(text[0], 0); at < draft.Length; at = draft.Next(text[0], at + 1))
        {
            int length = draft.Chars[at..].StartsWith(text) ? text.Length : 0;
            for (int index = at; index < at + length; index++)
            {
                if (Characters.IsAsciiPunctuation(draft[index]))
                {
                    EscapeBuilt(draft, index);
                }
            }
        }
    }

    private static void EscapeLines(Draft draft, ActiveText active)
    {
        int lastStart = active.Anchor == Anchor.BlockStart ? 0 : draft.Length - 1;
        for (int start = 0; start <= lastStart; start = draft.LineEnd(start) + 1)
        {
            ReadOnlySpan<char> line = draft.Chars[start..draft.LineEnd(start)];
            if (active.Starts(line))
            {
                // The period of "a. b" takes a backslash. A word such as "import" has its first letter encoded.
                EscapeBuilt(draft, start + LineStarts.FirstPunctuation(line));
            }
        }
    }

    private static void EscapeBuilt(Draft draft, int at)
    {
        if (draft.RoleAt(at) == Role.Text)
        {
            draft.Escape(at);
        }
    }
}
