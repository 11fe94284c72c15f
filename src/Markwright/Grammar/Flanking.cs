namespace Markwright.Grammar;

/// <summary>When a run of <c>*</c>, <c>_</c> or <c>~</c> opens or closes, given the characters on both sides of it.</summary>
internal static class Flanking
{
    public static bool CanOpen(char delimiter, CharClass before, CharClass after) =>
        IsLeftFlanking(before, after) && (delimiter != '_' || before != CharClass.Other);

    public static bool CanClose(char delimiter, CharClass before, CharClass after) => CanOpen(delimiter, after, before);

    /// <summary>
    /// Whether two runs of these lengths may not pair. It applies only if one of them can both open and close:
    /// in <c>*a**b*</c> the middle run stays text.
    /// </summary>
    public static bool BreaksRuleOfThree(int openerLength, int closerLength) =>
        (openerLength + closerLength) % 3 == 0 && closerLength % 3 != 0;

    private static bool IsLeftFlanking(CharClass before, CharClass after) =>
        after == CharClass.Other || (after == CharClass.Punctuation && before != CharClass.Other);
}
