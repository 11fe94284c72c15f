using Markwright.Buffers;
using Markwright.Grammar;

namespace Markwright.Writing.Inlines;

/// <summary>Prints a finished draft, with the escapes that its roles call for.</summary>
internal static class DraftPrinter
{
    /// <param name="draft">The draft.</param>
    /// <param name="output">Where it goes.</param>
    /// <param name="lineBreak">A line ending and the next line's prefix.</param>
    /// <param name="pipesAreEscaped">Whether a pipe after a backslash has its escape already.</param>
    public static void Print(Draft draft, CharBuffer output, string lineBreak, bool pipesAreEscaped)
    {
        ReadOnlySpan<char> chars = draft.Chars;
        char stop = draft.Place == Place.Cell ? '|' : lineBreak is "\n" ? '\0' : '\n';
        for (int start = 0, end; start < chars.Length; start = end + 1)
        {
            end = draft.NextEscape(start);
            for (int skipped; stop != '\0' && (skipped = chars[start..end].IndexOf(stop)) >= 0; start += skipped + 1)
            {
                output.Append(chars.Slice(start, skipped));
                output.Append(stop == '\n' ? lineBreak : pipesAreEscaped && draft[start + skipped - 1] == '\\' ? "|" : "\\|");
            }

            output.Append(chars[start..end]);
            if (end < chars.Length)
            {
                PrintEscaped(draft, end, output);
            }
        }
    }

    private static void PrintEscaped(Draft draft, int at, CharBuffer output)
    {
        Role role = draft.RoleAt(at);
        switch (role)
        {
            case Role.Encoded:
                output.Append("&#");
                output.AppendNumber(Characters.CodePointAt(draft.Chars, at));
                output.Append(';');
                break;
            case Role.StartTag or Role.EndTag:
                output.Append(role == Role.StartTag ? "<" : "</");
                output.Append(draft[at] == '~' ? "del>" : draft.RoleAt(at + 1) == Role.Dropped ? "strong>" : "em>");
                break;
            case not Role.Dropped:
                output.Append(role switch { Role.Escaped => "\\", Role.Commented => HtmlSpelling.Separator, Role.Indented => "    ", _ => "<wbr>" });
                output.Append(draft[at]);
                break;
        }
    }
}
