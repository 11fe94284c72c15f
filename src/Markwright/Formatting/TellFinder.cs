using System.Buffers;
using System.Runtime.CompilerServices;
using Markwright.Grammar;

namespace Markwright.Formatting;

/// <summary>Finds the engines whose tells a page shows, in one pass over its lines.</summary>
internal sealed class TellFinder
{
    private const int AsciiCount = 128;

    /// <summary>How much of a line a test sees on each side, which keeps a long line of near misses linear.</summary>
    private const int Reach = 300;

    /// <summary>For each <see cref="Where"/>, the openers by first character.</summary>
    private readonly Entry[]?[][] _entries =
        [new Entry[AsciiCount][], new Entry[AsciiCount][], new Entry[AsciiCount][]];

    /// <summary>For each <see cref="Where"/> and first character, a bit for each that may follow it.</summary>
    private readonly ulong[] _seconds = new ulong[3 * AsciiCount];
    private readonly SearchValues<char> _stops;

    private TellFinder()
    {
        string stops = "";
        foreach (SiteEngine engine in SiteEngine.All)
        {
            foreach (Tell tell in engine.CreateTells())
            {
                foreach (string opener in tell.Openers)
                {
                    Entry[]?[] table = _entries[(int)tell.Where];
                    table[opener[0]] = [.. table[opener[0]] ?? [], new(opener, tell, engine)];
                    SecondsAfter(tell.Where, opener[0]) |= opener.Length > 1 ? BitFor(opener[1]) : ulong.MaxValue;
                    stops += tell.Where == Where.Anywhere ? opener[..1] : "";
                }
            }
        }

        _stops = SearchValues.Create(stops);
    }

    public static TellFinder Instance => field ??= new();

    /// <summary>For each engine, its first tell and about the rest of that line.</summary>
    public Dictionary<SiteEngine, (int Start, int End)> Find(Page page)
    {
        string text = page.Text;
        Dictionary<SiteEngine, (int Start, int End)> found = [];
        int matterEnd = EndOfFrontMatter(page);
        int stop = -1;
        foreach (ProseLine line in page.Lines.All)
        {
            if (line.Start < matterEnd)
            {
                Look(Where.FrontMatter, page, line, line.Start, found);
            }
            else if (!line.IsIndented)
            {
                Look(Where.LineStart, page, line, line.Start, found);

                // Most lines hold no stop, and one search skips many of them.
                stop = stop < line.Start ? NextStop(text, line.Start) : stop;
                while (stop < line.End)
                {
                    Look(Where.Anywhere, page, line, stop, found);
                    stop = NextStop(text, stop + 1);
                }
            }
        }

        return found;
    }

    private static int EndOfFrontMatter(Page page)
    {
        ReadOnlySpan<char> first = page.RestOfLine(page.Start);
        bool isToml = first.StartsWith('+');
        int line = FrontMatterSyntax.Opens(first) ? page.NextLineStart(page.Start) : page.Text.Length;
        while (line < page.Text.Length && !FrontMatterSyntax.Closes(page.RestOfLine(line), isToml))
        {
            line = page.NextLineStart(line);
        }

        bool isFrontMatter = line < page.Text.Length
            && FrontMatterSyntax.CanHold(page.Text.AsSpan(page.NextLineStart(page.Start)..line), isToml);
        return isFrontMatter ? line + 1 : 0;
    }

    /// <summary>Whether an odd number of runs of backticks stands before an offset in its line.</summary>
    private static bool IsInCode(string text, ProseLine line, int offset)
    {
        bool isInCode = false;
        for (int at = Math.Max(line.Start, offset - Reach); at < offset; at++)
        {
            isInCode ^= text[at] == '`' && text[at + 1] != '`';
        }

        return isInCode;
    }

    private static void Note(
        Entry entry, Page page, ProseLine line, int at, Dictionary<SiteEngine, (int Start, int End)> found)
    {
        (string opener, Tell tell, SiteEngine engine) = entry;
        ReadOnlySpan<char> rest = page.Text.AsSpan(at, Math.Min(Reach, line.End - at));
        bool isTell = rest.StartsWith(opener) && !found.ContainsKey(engine)
            && tell.Test?.Invoke(rest) != false && tell.Context?.Invoke(page, at) != false;
        if (isTell && !IsInCode(page.Text, line, at))
        {
            found.Add(engine, (at, at + rest.Length));
        }
    }

    private static ulong BitFor(char character) => 1UL << (character % 64);

    /// <summary>All beyond ASCII share the place of DEL, which starts no opener.</summary>
    private ref ulong SecondsAfter(Where where, char first) =>
        ref _seconds[((int)where * AsciiCount) + Math.Min((int)first, AsciiCount - 1)];

    private int NextStop(string text, int from) =>
        text.AsSpan(from).IndexOfAny(_stops) is >= 0 and int skipped ? from + skipped : text.Length;

    /// <summary>The first two characters rule out nearly every opener, as at the colon of each URL.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Look(
        Where where, Page page, ProseLine line, int at, Dictionary<SiteEngine, (int Start, int End)> found)
    {
        char first = page.Text[at];
        char second = Characters.At(page.Text, at + 1);
        if ((SecondsAfter(where, first) & BitFor(second)) == 0)
        {
            return;
        }

        foreach (Entry entry in _entries[(int)where][first]!)
        {
            if (entry.Opener.Length == 1 || entry.Opener[1] == second)
            {
                Note(entry, page, line, at, found);
            }
        }
    }

    private readonly record struct Entry(string Opener, Tell Tell, SiteEngine Engine);
}
