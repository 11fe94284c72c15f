using System.Runtime.InteropServices;
using System.Text;

namespace Markwright.Html.Typography;

/// <summary>
/// The inlines of one block as a single text, so that a quote finds its partner across emphasis and links,
/// with the replacements that are to be made in it.
/// </summary>
internal sealed class Prose
{
    private readonly List<char> _text = [];
    private readonly List<CharacterState> _states = [];
    private readonly List<Edit> _edits = [];
    private int _nextEdit;

    [Flags]
    private enum CharacterState : byte
    {
        Plain = 0,

        /// <summary>Escaped, or part of code or a URL.</summary>
        Fixed = 1,

        /// <summary>A tag stands before it, so it cannot be in one replacement with the character before.</summary>
        AfterMarkup = 2,
    }

    public ReadOnlySpan<char> Text => CollectionsMarshal.AsSpan(_text);

    public int Length => _text.Count;

    /// <summary>Where the latest replacement ends, or null before the first.</summary>
    public int? LastEditEnd => _edits.Count > 0 ? _edits[^1].End : null;

    public bool HasEdits => _edits.Count > 0;

    private Span<CharacterState> States => CollectionsMarshal.AsSpan(_states);

    /// <summary>The character at an index, or a line feed outside the text.</summary>
    public char At(int index) => (uint)index < (uint)_text.Count ? _text[index] : '\n';

    public void Clear()
    {
        _text.Clear();
        _states.Clear();
        _edits.Clear();
        _nextEdit = 0;
    }

    public void Append(ReadOnlySpan<char> text, bool isAfterMarkup)
    {
        int start = Length;
        _text.AddRange(text);
        CollectionsMarshal.SetCount(_states, Length);
        States[start..].Clear();
        if (isAfterMarkup && !text.IsEmpty)
        {
            States[start] = CharacterState.AfterMarkup;
        }
    }

    /// <summary>Keeps these characters as they are.</summary>
    public void Fix(int start, int end) => States[start..end].Fill(CharacterState.Fixed);

    /// <summary>Whether these characters may be replaced as one.</summary>
    public bool IsEditable(int start, int end) =>
        States[start] != CharacterState.Fixed && !States[(start + 1)..end].ContainsAnyExcept(CharacterState.Plain);

    /// <summary>Whether the character may be replaced together with the one before it.</summary>
    public bool Continues(int index) => index < Length && States[index] == CharacterState.Plain;

    /// <summary>Adds a replacement, which must lie after all others, and returns its number.</summary>
    public int Replace(int start, int end, string text)
    {
        _edits.Add(new(start, end, text));
        return _edits.Count - 1;
    }

    /// <summary>Changes what an earlier replacement puts in.</summary>
    public void Revise(int edit, string text) => _edits[edit] = _edits[edit] with { Text = text };

    /// <summary>
    /// A part of the text with its replacements made, or null if it has none. Ask for the parts in order.
    /// </summary>
    public string? Rewrite(int start, int end)
    {
        if (_nextEdit == _edits.Count || _edits[_nextEdit].Start >= end)
        {
            return null;
        }

        StringBuilder result = new(end - start);
        int copied = start;
        for (; _nextEdit < _edits.Count && _edits[_nextEdit].Start < end; _nextEdit++)
        {
            // A replacement that spans two parts is made in the first, and the second loses its share.
            Edit edit = _edits[_nextEdit];
            if (edit.Start >= start)
            {
                result.Append(Text[copied..edit.Start]).Append(edit.Text);
            }

            copied = Math.Min(edit.End, end);
            if (edit.End > end)
            {
                break;
            }
        }

        return result.Append(Text[copied..end]).ToString();
    }

    private readonly record struct Edit(int Start, int End, string Text);
}
