namespace Markwright.Writing.Inlines;

/// <summary>How freely a <see cref="Drafter"/> chooses among spellings.</summary>
internal enum DraftMode
{
    /// <summary>The shortest spellings, in the style of the options.</summary>
    Styled,

    /// <summary>Only spellings that work beside anything: no bare autolink and no short reference.</summary>
    Cautious,

    /// <summary>The author's own delimiters and breaks. Only for a trusted draft.</summary>
    AsParsed,
}
