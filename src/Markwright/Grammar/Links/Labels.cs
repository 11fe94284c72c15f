using System.Buffers;
using System.Text;

namespace Markwright.Grammar;

/// <summary>Link and footnote labels: what one may hold, and when two match.</summary>
internal static class Labels
{
    /// <summary>The most characters between the brackets of a label.</summary>
    public const int MaxLength = 999;

    /// <summary>Folding turns one character into at most this many: <c>ﬃ</c> becomes <c>ffi</c>.</summary>
    public const int MaxGrowth = 3;

    /// <summary>The normal form of a label up to this length fits on the stack.</summary>
    public const int ShortLength = 128;

    private static readonly SearchValues<char> NotInFootnoteLabels = SearchValues.Create(" \t\r\n[]");

    /// <summary>The length, with both brackets, of the link label that starts the text, or 0.</summary>
    public static int Scan(ReadOnlySpan<char> textAtBracket)
    {
        if (!textAtBracket.StartsWith('['))
        {
            return 0;
        }

        ReadOnlySpan<char> text = textAtBracket[..Math.Min(textAtBracket.Length, MaxLength + "[]".Length)];
        int index = 1;
        while (text[index..].IndexOfAny('[', ']', '\\') is >= 0 and int skipped)
        {
            index += skipped;
            if (text[index] != '\\')
            {
                bool isBlank = Characters.SkipSeparators(text, 1) == index;
                return text[index] == ']' && !isBlank ? index + 1 : 0;
            }

            index += Escapes.IsEscape(text, index) ? 2 : 1;
        }

        return 0;
    }

    /// <summary>The length of the <c>[^label]</c> that starts the text, or 0. It holds no whitespace or bracket, even escaped.</summary>
    public static int ScanFootnote(ReadOnlySpan<char> textAtBracket)
    {
        int length = Characters.At(textAtBracket, 1) == '^' ? Scan(textAtBracket) : 0;
        return length > "[^]".Length && !textAtBracket[2..(length - 1)].ContainsAny(NotInFootnoteLabels) ? length : 0;
    }

    /// <summary>The form in which matching labels, without brackets, are equal: case folded, trimmed and with single spaces.</summary>
    public static string Normalize(ReadOnlySpan<char> label)
    {
        int longest = label.Length * MaxGrowth;
        Span<char> buffer = label.Length <= ShortLength ? stackalloc char[longest] : new char[longest];
        return buffer[..Normalize(label, buffer)].ToString();
    }

    /// <summary>Writes the normal form to a buffer <see cref="MaxGrowth"/> times as long as the label, and returns its length.</summary>
    public static int Normalize(ReadOnlySpan<char> label, Span<char> destination)
    {
        // Most labels are one word of ASCII, or several with single spaces.
        bool needsOnlyLowerCase = label.IndexOfAnyExceptInRange(' ', '~') < 0
            && label is [not ' ', ..] and [.., not ' '] && label.IndexOf("  ") < 0;
        if (needsOnlyLowerCase)
        {
            Ascii.ToLower(label, destination, out int written);
            return written;
        }

        int length = 0;
        for (int index = Characters.SkipSeparators(label, 0); index < label.Length;)
        {
            char c = label[index];
            if (Characters.IsSeparator(c))
            {
                index = Characters.SkipSeparators(label, index);
                if (index < label.Length)
                {
                    destination[length++] = ' ';
                }
            }
            else if (char.IsAscii(c))
            {
                destination[length++] = FoldAscii(c);
                index++;
            }
            else
            {
                int codePoint = Characters.CodePointAt(label, index);
                int width = codePoint > char.MaxValue ? 2 : 1;
                int row = CaseFoldingTable.CodePoints.BinarySearch(codePoint);
                ReadOnlySpan<char> folded = row < 0
                    ? label.Slice(index, width)
                    : CaseFoldingTable.Values.AsSpan(CaseFoldingTable.ValueStarts[row]..CaseFoldingTable.ValueStarts[row + 1]);
                folded.CopyTo(destination[length..]);
                length += folded.Length;
                index += width;
            }
        }

        return length;
    }

    private static char FoldAscii(char c) => c switch
    {
        >= 'A' and <= 'Z' => (char)(c - 'A' + 'a'),
        '\0' => '\uFFFD',
        _ => c,
    };
}
