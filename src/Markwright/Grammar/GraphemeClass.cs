namespace Markwright.Grammar;

/// <summary>
/// The values of Grapheme_Cluster_Break. <c>L</c>, <c>V</c> and <c>T</c> are the parts of a Hangul syllable.
/// </summary>
internal enum GraphemeClass : byte
{
    Other,
    CR,
    LF,
    Control,
    Extend,
    ZWJ,
    RegionalIndicator,
    Prepend,
    SpacingMark,
    L,
    V,
    T,
    LV,
    LVT,
    ExtendedPictograph,
}
