using System.Text;

namespace Markwright.Writing.Inlines;

/// <summary>Finds the character whose escape keeps a line of a draft from being a rule's.</summary>
internal static class RuleLineMarkers
{
    /// <summary>Its position, or null if the line is text as it stands.</summary>
    public static int? Find(Draft draft, int start, bool continues, WriteContext context)
    {
        ReadOnlySpan<char> line = draft.Chars[start..draft.LineEnd(start)];
        bool hasEscapes = draft.HasEscapesIn(start, start + line.Length);
        bool isRuleLine = LineStarts.IsRuleLine(line, continues, context)
            || (hasEscapes && LineStarts.IsRuleLine(Printed(draft, start, line), continues, context));
        if (!isRuleLine)
        {
            return null;
        }

        int marker = start + OffsetOfMarker(line, continues, context);
        return draft.HasEscapesIn(start, marker + 1) ? null : marker;
    }

    /// <summary>
    /// Escapes can complete a rule's line: <c>a. &amp;#32;</c> is no empty item, so it interrupts a paragraph.
    /// </summary>
    private static string Printed(Draft draft, int start, ReadOnlySpan<char> line)
    {
        StringBuilder printed = new();
        for (int index = 0; index < line.Length; index++)
        {
            Role role = draft.RoleAt(start + index);
            if (role == Role.Encoded)
            {
                printed.Append("&#").Append((int)line[index]).Append(';');
            }
            else
            {
                printed.Append(role == Role.Escaped ? "\\" : "").Append(line[index]);
            }
        }

        return printed.ToString();
    }

    /// <summary>In <c>a. b</c> it is the period, since a letter can take no backslash.</summary>
    private static int OffsetOfMarker(ReadOnlySpan<char> line, bool continues, WriteContext context)
    {
        int offset = LineStarts.FirstPunctuation(line);
        bool backslashHelps =
            offset > 0 && !LineStarts.IsRuleLine($"{line[..offset]}\\{line[offset..]}", continues, context);
        return backslashHelps ? offset : 0;
    }
}
