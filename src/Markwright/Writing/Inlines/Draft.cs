using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Markwright.Buffers;
using Markwright.Grammar;

namespace Markwright.Writing.Inlines;

/// <summary>
/// The characters of one paragraph, heading or cell before any escape is chosen, each with its <see cref="Role"/>.
/// Whether a character needs an escape depends on both sides of it and on far-off partners, whichever nodes they came from.
/// Choosing an escape changes only a role, so positions stay put.
/// </summary>
internal sealed class Draft
{
    private PooledList<char> _chars = new();
    private PooledList<Role> _roles = new();

    public int Length => _chars.Count;

    public Span<char> Chars => _chars.Span;

    public Span<Role> Roles => _roles.Span;

    public Place Place { get; private set; }

    public bool IsOneLine => Place is Place.AtxHeading or Place.Cell;

    /// <summary>Whether the draft is all of an unedited leaf, so that the author's text needs no new escape.</summary>
    public bool IsTrusted { get; private set; }

    /// <summary>The emphases, in the order in which they open.</summary>
    public List<EmphasisSpan> Spans { get; } = [];

    /// <summary>Autolinks written without angle brackets.</summary>
    public List<(int Start, int End)> BareLinks { get; } = [];

    /// <summary>References written as <c>[label]</c> or <c>[label][]</c>, up to the first <c>]</c>, and footnote references.</summary>
    public List<(int Start, int End, bool IsFootnote)> ShortReferences { get; } = [];

    /// <summary>What custom inlines wrote.</summary>
    public List<(int Start, int End)> CustomNodes { get; } = [];

    /// <summary>The position after each span of inline math.</summary>
    public List<int> MathEnds { get; } = [];

    /// <summary>Whether any role changes how its character is written.</summary>
    public bool HasEscapes => MemoryMarshal.AsBytes(Roles).ContainsAnyInRange((byte)Role.Escaped, byte.MaxValue);

    /// <summary>The character at a position, or a line feed beyond either end.</summary>
    public char this[int index] => (uint)index < (uint)_chars.Count ? _chars[index] : '\n';

    public void Reset(Place place, bool isTrusted)
    {
        (Place, IsTrusted) = (place, isTrusted);
        Truncate(0);
        Spans.Clear();
        BareLinks.Clear();
        ShortReferences.Clear();
        CustomNodes.Clear();
        MathEnds.Clear();
    }

    /// <summary>The role at a position, or <see cref="Role.Markup"/> beyond either end.</summary>
    public Role RoleAt(int index) => (uint)index < (uint)_roles.Count ? _roles[index] : Role.Markup;

    /// <summary>Whether the position holds text that has no escape yet.</summary>
    public bool IsBareText(int index) => RoleAt(index) <= Role.Authored;

    /// <summary>Whether the position holds text, escaped or not.</summary>
    public bool IsText(int index) => RoleAt(index) is <= Role.Authored or Role.Escaped or Role.Encoded or Role.Commented;

    /// <summary>Whether a line ends here. Both ends of the draft count.</summary>
    public bool IsLineEnd(int index) => this[index] == '\n' && RoleAt(index) != Role.Encoded;

    /// <summary>The end of the line that holds a position.</summary>
    public int LineEnd(int index)
    {
        for (; index < Length && Chars[index..].IndexOf('\n') is >= 0 and int skipped; index++)
        {
            index += skipped;
            if (IsLineEnd(index))
            {
                return index;
            }
        }

        return Length;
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

    /// <summary>The first position from <paramref name="start"/> on whose role changes how it is written, or the length.</summary>
    public int NextEscape(int start) =>
        MemoryMarshal.AsBytes(Roles[start..]).IndexOfAnyInRange((byte)Role.Escaped, byte.MaxValue) is >= 0 and int skipped ? start + skipped : Length;

    /// <summary>The display width of a part with its escapes. A reference or a tag counts as five columns.</summary>
    public int WidthOf(int start, int end)
    {
        int width = DisplayWidth.Of(Chars[start..end]);
        foreach (Role role in Roles[start..end])
        {
            width += role switch { Role.Escaped => 1, Role.Shielded => "<wbr>".Length, > Role.Escaped => 4, _ => 0 };
        }

        return width;
    }

    public bool HasEscapesIn(int start, int end) => MemoryMarshal.AsBytes(Roles[start..end]).ContainsAnyInRange((byte)Role.Escaped, byte.MaxValue);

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
        if (!CopyIfPlain(MemoryMarshal.Cast<char, ushort>(text), MemoryMarshal.Cast<char, ushort>(_chars.Extend(text.Length))))
        {
            _chars.Count = _roles.Count;
            return false;
        }

        AppendRoles(role, text.Length);
        return true;
    }

    /// <summary>Inserts before the whitespace at the end, where no position has been recorded yet.</summary>
    public void Insert(int index, ReadOnlySpan<char> text, Role role)
    {
        int moved = Length - index;
        Append(text, role);
        if (moved > 0)
        {
            Chars.Slice(index, moved).CopyTo(Chars[(index + text.Length)..]);
            Roles.Slice(index, moved).CopyTo(Roles[(index + text.Length)..]);
            text.CopyTo(Chars[index..]);
            Roles.Slice(index, text.Length).Fill(role);
        }
    }

    public void Truncate(int length) => _chars.Count = _roles.Count = length;

    /// <summary>Makes text at a position inert: with a backslash if it is ASCII punctuation, else with a character reference.</summary>
    public void Escape(int index)
    {
        if (!IsBareText(index))
        {
            return;
        }

        if (Characters.IsAsciiPunctuation(_chars[index]))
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

    /// <summary>Writes the code point that a position is part of as a character reference, and returns its start.</summary>
    public int Encode(int index)
    {
        index -= char.IsSurrogatePair(this[index - 1], this[index]) ? 1 : 0;
        _roles[index] = Role.Encoded;
        if (char.IsSurrogatePair(this[index], this[index + 1]))
        {
            _roles[index + 1] = Role.Dropped;
        }

        return index;
    }

    public void Release()
    {
        _chars.Release();
        _roles.Release();
    }

    /// <summary>Checks and copies in one pass. The last block overlaps the one before it.</summary>
    private static bool CopyIfPlain(ReadOnlySpan<ushort> from, Span<ushort> to)
    {
        int step = Vector<ushort>.Count;
        if (from.Length < step)
        {
            bool isPlain = true;
            for (int at = 0; at < from.Length; at++)
            {
                isPlain &= (to[at] = from[at]) > '\r';
            }

            return isPlain;
        }

        Vector<ushort> lowest = new(from[^step..]);
        lowest.CopyTo(to[^step..]);
        for (int at = 0; at < from.Length - step; at += step)
        {
            Vector<ushort> block = new(from.Slice(at, step));
            block.CopyTo(to.Slice(at, step));
            lowest = Vector.Min(lowest, block);
        }

        return Vector.GreaterThanAll(lowest, new Vector<ushort>('\r'));
    }

    /// <summary>Most runs are short, and for them filling more than is needed saves a loop whose end is hard to predict.</summary>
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
