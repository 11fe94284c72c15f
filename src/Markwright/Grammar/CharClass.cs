namespace Markwright.Grammar;

/// <summary>What a character counts as when it stands beside a delimiter run.</summary>
internal enum CharClass
{
    Whitespace,
    Punctuation,
    Other,

    /// <summary>A Chinese, Japanese or Korean letter, where the CJK-friendly amendments apply.</summary>
    CjkLetter,

    /// <summary>Wide punctuation such as <c>。</c>, where the CJK-friendly amendments apply.</summary>
    CjkPunctuation,
}
