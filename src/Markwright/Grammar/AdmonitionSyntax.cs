namespace Markwright.Grammar;

/// <summary>The <c>[!NOTE]</c> on the first line of a block quote.</summary>
internal static class AdmonitionSyntax
{
    /// <summary>The length of the <c>[!tag]</c> that starts the line, or 0. The tag is not empty, and brackets in it are balanced.</summary>
    public static int ScanMarker(ReadOnlySpan<char> line)
    {
        if (line is not ['[', '!', not ']', ..])
        {
            return 0;
        }

        int depth = 1;
        for (int index = 2; index < line.Length && !Characters.IsLineEnding(line[index]); index++)
        {
            depth += Characters.BracketStep(line[index]);
            if (depth == 0)
            {
                return index + 1;
            }
        }

        return 0;
    }
}
