namespace Markwright.Grammar;

/// <summary>What a character counts as when it stands beside a delimiter run.</summary>
internal enum CharClass
{
    Whitespace,
    Punctuation,
    Other,
}
