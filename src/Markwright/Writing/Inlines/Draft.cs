using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Markwright.Buffers;
using Markwright.Grammar;
using Markwright.Syntax;

namespace Markwright.Writing.Inlines;

/// <summary>
/// The characters of one paragraph, heading or cell before any escape is chosen, each with its <see cref="Role"/>.
/// Whether a character needs an escape depends on both sides of it and on far-off partners, whichever nodes they came
/// from. Choosing an escape changes only a role, so positions stay put.
/// </summary>
internal sealed class Draft(Dialect dialect)
{
    private PooledList<char> _chars = new();
    private PooledList<Role> _roles = new();

    public int Length => _chars.Count;

    public Span<char> Chars => _chars.Span;

    public Span<Role> Roles => _roles.Span;

    public Place Place { get; private set; }

    /// <summary>The node whose inlines these are, if they are exactly its children.</summary>
    public Node? Owner { get; set; }

    public bool IsOneLine => Place is Place.AtxHeading or Place.Cell or Place.Title or Place.CustomOneLine;

    public bool IsCustomLine => Place is Place.CustomLine or Place.CustomOneLine;

    /// <summary>Whether the draft is all of an unedited leaf, so that the author's text needs no new escape.</summary>
    public bool IsTrusted { get; private set; }

    /// <summary>The emphases and their relatives, in the order in which they open.</summary>
    public List<DelimitedSpan> Spans { get; } = [];

    /// <summary>Autolinks written without angle brackets.</summary>
    public List<(int Start, int End)> BareLinks { get; } = [];

    /// <summary>
    /// References written as <c>[label]</c> or <c>[label][]</c>, up to the first <c>]</c>, and footnote references.
    /// </summary>
    public List<(int Start, int End, bool IsFootnote)> ShortReferences { get; } = [];

    /// <summary>What custom inlines wrote.</summary>
    public List<(int Start, int End)> CustomNodes { get; } = [];

    /// <summary>
    /// Inline math, each with its number among the <see cref="SecondChoices"/>. That of a trusted draft has no length.
    /// </summary>
    public List<(int Number, int Start, int End)> Formulas { get; } = [];

    /// <summary>The new nodes of rules, other than delimited spans.</summary>
    public List<SpelledNode> SpelledNodes { get; } = [];

    /// <summary>
    /// The position after each node that a rule could wrap, as in <c>[a](b){.c}</c>.
    /// </summary>
    public Dictionary<int, NodeKind> WrappableEnds { get; } = [];

    /// <summary>Whether any role changes how its character is written.</summary>
    public bool HasEscapes => HasEscapesIn(0, Length);

    /// <summary>The last character, or a line feed if there is none.</summary>
    public char Last => this[Length - 1];

    /// <summary>The character at a position, or a line feed beyond either end.</summary>
    public char this[int index] => (uint)index < (uint)_chars.Count ? _chars[index] : '\n';

    public void Reset(Place place, bool isTrusted)
    {
        Place = place;
        IsTrusted = isTrusted;
        Truncate(0);
        Spans.Clear();
        BareLinks.Clear();
        ShortReferences.Clear();
        CustomNodes.Clear();
        Formulas.Clear();
        SpelledNodes.Clear();
        WrappableEnds.Clear();
    }

    /// <summary>The role at a position, or <see cref="Role.Markup"/> beyond either end.</summary>
    public Role RoleAt(int index) => (uint)index < (uint)_roles.Count ? _roles[index] : Role.Markup;

    /// <summary>Whether the position holds text that has no escape yet.</summary>
    public bool IsBareText(int index) => RoleAt(index) <= Role.Authored;

    /// <summary>Whether the position holds text, escaped or not.</summary>
    public bool IsText(int index) => RoleAt(index) is <= Role.Authored or (>= Role.Escaped and <= Role.BeforeComment);

    /// <summary>Whether the role at a position changes how its character is written.</summary>
    public bool HasEscapeAt(int index) => RoleAt(index) >= Role.Escaped;

    public bool HasEscapesIn(int start, int end) =>
        MemoryMarshal.AsBytes(Roles[start..end]).ContainsAnyInRange((byte)Role.Escaped, byte.MaxValue);

    /// <summary>
    /// The first position from <paramref name="start"/> on whose role changes how it is written, or the length.
    /// </summary>
    public int NextEscape(int start)
    {
        int skipped = MemoryMarshal.AsBytes(Roles[start..]).IndexOfAnyInRange((byte)Role.Escaped, byte.MaxValue);
        return skipped < 0 ? Length : start + skipped;
    }

    /// <summary>The first position of a character from <paramref name="start"/> on, or the length.</summary>
    public int Next(char character, int start)
    {
        int skipped = start < Length ? Chars[start..].IndexOf(character) : -1;
        return skipped < 0 ? Length : start + skipped;
    }

    /// <summary>The end of the run of equal, bare text that starts at a position.</summary>
    public int BareRunEnd(int start)
    {
        int end = start + 1;
        while (this[end] == this[start] && IsBareText(end))
        {
            end++;
        }

        return end;
    }

    /// <summary>Whether a line ends here. Both ends of the draft count.</summary>
    public bool IsLineEnd(int index) => this[index] == '\n' && RoleAt(index) != Role.Encoded;

    /// <summary>The end of the line that holds a position.</summary>
    public int LineEnd(int index)
    {
        int end = Next('\n', index);
        while (!IsLineEnd(end))
        {
            end = Next('\n', end + 1);
        }

        return end;
    }

    /// <summary>The start of the line that holds a position.</summary>
    public int LineStart(int index)
    {
        do
        {
            index = Chars[..index].LastIndexOf('\n');
        }
        while (!IsLineEnd(index));
        return index + 1;
    }

    /// <summary>The characters, followed by garbage. Spans taken before may no longer be valid.</summary>
    public Span<char> CharsWithSlack(int slack) => _chars.WithSlack(slack);

    /// <summary>The roles, followed by garbage. Spans taken before may no longer be valid.</summary>
    public Span<Role> RolesWithSlack(int slack) => _roles.WithSlack(slack);

    /// <summary>
    /// The display width of a part with its escapes. A reference, a comment or a tag counts as five columns.
    /// </summary>
    public int WidthOf(int start, int end)
    {
        int width = DisplayWidth.Of(Chars[start..end]);
        foreach (Role role in Roles[start..end])
        {
            width += role switch
            {
                < Role.Escaped => 0,
                Role.Escaped => 1,
                Role.Shielded => HtmlSpelling.Shield.Length,
                _ => 4,
            };
        }

        return width;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Append(char character, Role role)
    {
        _chars.Add(character);
        _roles.Add(role);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Append(ReadOnlySpan<char> text, Role role)
    {
        if (text.Length == 1)
        {
            Append(text[0], role);
            return;
        }

        text.CopyTo(_chars.Extend(text.Length));
        AppendRoles(role, text.Length);
    }

    /// <summary>Appends text unless it holds a character up to the carriage return, which nearly none does.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryAppendPlain(ReadOnlySpan<char> text, Role role)
    {
        bool isPlain = Suspects.CopyAndCheckPlain(text, _chars.Extend(text.Length));
        if (isPlain)
        {
            AppendRoles(role, text.Length);
        }
        else
        {
            _chars.Count = _roles.Count;
        }

        return isPlain;
    }

    /// <summary>
    /// Inserts a delimiter. Only whitespace may follow it, since no position has been recorded there yet.
    /// </summary>
    public void InsertDelimiter(int index, char delimiter, int length)
    {
        int moved = Length - index;
        for (int added = 0; added < length; added++)
        {
            Append(delimiter, Role.Delimiter);
        }

        if (moved > 0)
        {
            Chars.Slice(index, moved).CopyTo(Chars[(index + length)..]);
            Roles.Slice(index, moved).CopyTo(Roles[(index + length)..]);
            Chars.Slice(index, length).Fill(delimiter);
            Roles.Slice(index, length).Fill(Role.Delimiter);
        }
    }

    public void Truncate(int length)
    {
        _chars.Count = length;
        _roles.Count = length;
    }

    /// <summary>
    /// Makes bare text at a position inert: with a backslash where that works, else with a character reference.
    /// </summary>
    public void Escape(int index)
    {
        if (!IsBareText(index))
        {
            return;
        }

        if (Characters.IsAsciiPunctuation(_chars[index]) && dialect.Escapes(_chars[index]))
        {
            _roles[index] = Role.Escaped;
        }
        else
        {
            Encode(index);
        }
    }

    public void Escape(int start, int end)
    {
        for (int index = start; index < end; index++)
        {
            Escape(index);
        }
    }

    /// <summary>Escapes each of the given characters in the bare text of a part.</summary>
    public void EscapeAll(ReadOnlySpan<char> characters, int start, int end)
    {
        while (Chars[start..end].IndexOfAny(characters) is >= 0 and int skipped)
        {
            Escape(start + skipped);
            start += skipped + 1;
        }
    }

    /// <summary>
    /// Makes markup of the bare spaces and soft breaks in a part, so that wrapping leaves them as they are.
    /// </summary>
    public void FreezeWhitespace(int start, int end)
    {
        for (int index = start; index < end; index++)
        {
            if (_chars[index] is ' ' or '\n' && IsBareText(index))
            {
                _roles[index] = Role.Markup;
            }
        }
    }

    /// <summary>
    /// Writes the code point that a position is part of as a character reference, and returns its start.
    /// </summary>
    public int Encode(int index)
    {
        int start = char.IsSurrogatePair(this[index - 1], this[index]) ? index - 1 : index;
        _roles[start] = Role.Encoded;
        if (char.IsSurrogatePair(this[start], this[start + 1]))
        {
            _roles[start + 1] = Role.Dropped;
        }

        return start;
    }

    public void Release()
    {
        _chars.Release();
        _roles.Release();
    }

    /// <summary>
    /// Most runs are short, and for them filling more than is needed saves a loop whose end is hard to predict.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AppendRoles(Role role, int count)
    {
        const int Short = 96;
        int start = _roles.Count;
        if (count <= Short)
        {
            MemoryMarshal.AsBytes(_roles.WithSlack(Short).Slice(start, Short)).Fill((byte)role);
            _roles.Count += count;
        }
        else
        {
            MemoryMarshal.AsBytes(_roles.Extend(count)).Fill((byte)role);
        }
    }
}
