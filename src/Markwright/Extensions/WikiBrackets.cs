using System.Buffers;
using Markwright.Grammar;

namespace Markwright.Extensions;

/// <summary>Where the parts of <c>[[target|text]]</c> lie, counted from its first bracket.</summary>
/// <param name="TargetEnd">The pipe, or else the closing brackets.</param>
/// <param name="TextEnd">The closing brackets.</param>
internal readonly record struct WikiBrackets(int TargetEnd, int TextEnd)
{
    private static readonly SearchValues<char> TargetStops = SearchValues.Create("[]|\n\r");
    private static readonly SearchValues<char> TextStops = SearchValues.Create("[]\\\n\r");

    public int Length => TextEnd + "]]".Length;

    public Range Target => "[[".Length..TargetEnd;

    public bool HasText => TextEnd > TargetEnd + 1;

    public Range Text => (TargetEnd + 1)..TextEnd;

    /// <summary>Whether this can stand between the brackets and the pipe. Nothing in a target can be escaped.</summary>
    public static bool IsTarget(ReadOnlySpan<char> target) => !Characters.IsBlank(target) && !target.ContainsAny(TargetStops);

    public static bool TryScan(ReadOnlySpan<char> text, out WikiBrackets brackets)
    {
        brackets = default;
        int targetLength = text.StartsWith("[[") ? text[2..].IndexOfAny(TargetStops) : -1;
        if (targetLength < 0 || Characters.IsBlank(text.Slice(2, targetLength)))
        {
            return false;
        }

        int targetEnd = 2 + targetLength;
        int textEnd = text[targetEnd] == '|' ? SkipText(text, targetEnd + 1) : targetEnd;
        brackets = new(targetEnd, textEnd);
        return text[textEnd..].StartsWith("]]");
    }

    /// <summary>Whether the text ends between the brackets that start it, or after the first that closes them.</summary>
    public static bool IsUnfinished(ReadOnlySpan<char> text)
    {
        int stop = text.StartsWith("[[") ? text[2..].IndexOfAny("[]\n\r") : 0;
        return stop < 0 || (text.StartsWith("[[") && text[(2 + stop)..] is "]");
    }

    /// <summary>Skips what may stand after the pipe: no line ending, and no bare bracket but those of an image.</summary>
    private static int SkipText(ReadOnlySpan<char> text, int index)
    {
        bool inImage = false;
        while (true)
        {
            int skipped = text[index..].IndexOfAny(TextStops);
            if (skipped < 0)
            {
                return text.Length;
            }

            index += skipped;
            switch (text[index])
            {
                case '\\':
                    index += Escapes.IsEscape(text, index) ? 1 : 0;
                    break;
                case '[' when !inImage && text[index - 1] == '!':
                    inImage = true;
                    break;
                case ']' when inImage:
                    inImage = false;
                    break;
                default:
                    return index;
            }

            index++;
        }
    }
}
