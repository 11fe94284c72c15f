using Markwright.Grammar;

namespace Markwright.Parsing.Inlines;

/// <summary>
/// Numbers the words of a leaf, as far as is needed to tell whether two delimiters stand in the same one. Whitespace in
/// code, in a link or after a backslash parts no words.
/// </summary>
internal sealed class WordCounter(TokenList tokens)
{
    private int _word = 1;

    /// <summary>The last position that was asked about. No text is looked at twice.</summary>
    private int _counted;

    /// <summary>The number, from 1, of the word at a position that follows all tokens.</summary>
    public int At(ReadOnlySpan<char> text, int position)
    {
        bool isNewLeaf = position < _counted;
        _word += isNewLeaf || HasSpace(text, position) ? 1 : 0;
        _counted = position;
        return _word;
    }

    private static bool HasBareSpace(ReadOnlySpan<char> text)
    {
        for (int index = 0; index < text.Length; index++)
        {
            if (Characters.IsSeparator(text[index]) && Characters.At(text, index - 1) != '\\')
            {
                return true;
            }
        }

        return false;
    }

    private bool HasSpace(ReadOnlySpan<char> text, int end)
    {
        int depth = 0;
        for (int index = tokens.Count - 1; index >= 0 && tokens[index].End > _counted; index--)
        {
            Token token = tokens[index];
            bool partsWords = token.Kind == TokenKind.SoftBreak || HasBareSpace(text[Math.Min(token.End, end)..end]);
            if (partsWords && depth <= 0)
            {
                return true;
            }

            end = token.Start;
            depth += token.Kind switch
            {
                TokenKind.Close => 1,
                >= TokenKind.Emphasis and <= TokenKind.OpenWrapped => -1,
                _ => 0,
            };
        }

        return depth <= 0 && HasBareSpace(text[Math.Min(_counted, end)..end]);
    }
}
