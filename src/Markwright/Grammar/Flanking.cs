namespace Markwright.Grammar;

/// <summary>When a delimiter run opens or closes, given the characters on both sides of it. Closing mirrors opening.</summary>
internal static class Flanking
{
    /// <summary>For a run of <c>*</c>, <c>_</c> or <c>~</c>.</summary>
    public static bool CanOpen(char delimiter, CharClass before, CharClass after) =>
        delimiter == '_' ? OpensWord(before, after) : IsLeftFlanking(before, after);

    /// <inheritdoc cref="CanOpen"/>
    public static bool CanClose(char delimiter, CharClass before, CharClass after) => CanOpen(delimiter, after, before);

    public static bool IsLeftFlanking(CharClass before, CharClass after) => after switch
    {
        CharClass.Whitespace => false,
        CharClass.Punctuation => before != CharClass.Other,
        _ => true,
    };

    /// <summary>Whether the run is left-flanking and follows no letter.</summary>
    public static bool OpensWord(CharClass before, CharClass after) =>
        before is not (CharClass.Other or CharClass.CjkLetter) && after != CharClass.Whitespace;

    /// <summary>
    /// Whether two runs of these lengths may not pair. It applies only if one of them can both open and close:
    /// in <c>*a**b*</c> the middle run stays text.
    /// </summary>
    public static bool BreaksRuleOfThree(int openerLength, int closerLength) =>
        (openerLength + closerLength) % 3 == 0 && closerLength % 3 != 0;
}
