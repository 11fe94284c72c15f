using Markwright.Grammar;
using Markwright.Parsing;
using Markwright.Syntax;
using Markwright.Writing;

namespace Markwright.Formatting;

/// <summary>
/// What formatting copies: other tools' syntax, Markdown that a site's engine reads in its own way, and what comments
/// protect. Comparing two trees cannot show that it survived, since to our parser it is text like any other.
/// </summary>
public static class ForeignSyntax
{
    /// <summary>Confirms that formatted text still holds all of it, in the same order and on the same lines.</summary>
    /// <param name="original">The text before it was formatted.</param>
    /// <param name="formatted">The text afterwards. Its line endings may be of another kind.</param>
    /// <param name="options">The options that it was formatted with.</param>
    /// <returns>The place in <paramref name="original"/> of a stretch that is lost or changed, or null if there is
    /// none.</returns>
    /// <exception cref="MarkdownLimitException">The original is past a limit.</exception>
    public static SourcePosition? FindLost(string original, string formatted, MarkdownOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(original);
        ArgumentNullException.ThrowIfNull(formatted);
        options ??= MarkdownOptions.Shared;
        SourceText source = new(original) { Options = options };
        using EventParser parser = EventParser.Rent(original, options);
        Page page = Page.Of(original, options, parser.LineEnds);
        KeptParts kept = PageScanner.Scan(page, TopLevelBlocks.Read(parser, source, page), options);
        if (kept.Text.IsEmpty)
        {
            return null;
        }

        Page result = new(Comparable(formatted)) { Caution = page.Caution };
        (int Start, int End)? lost = FindLost(kept.Copied, page, result, isExact: true)
            ?? FindLost(kept.Text, page, result, isExact: false);
        return lost is var (start, end) ? source.PositionOf(start, end) : null;
    }

    private static (int Start, int End)? FindLost(KeptRanges ranges, Page page, Page result, bool isExact)
    {
        int position = 0;
        foreach ((int start, int end) in ranges.Within(0, page.Text.Length))
        {
            string stretch = Comparable(page.Text[start..end]);
            bool survives = isExact
                ? TrySkip(stretch, result, ref position)
                : TrySkipLines(stretch, result, ref position);
            if (!survives)
            {
                return (start, end);
            }
        }

        return null;
    }

    /// <summary>A parser reads NUL as U+FFFD, so either may be written.</summary>
    private static string Comparable(string text) => Lines.Normalize(text).Replace('\0', '\uFFFD');

    private static bool TrySkip(ReadOnlySpan<char> part, Page result, ref int position)
    {
        int skipped = result.Text.AsSpan(position).IndexOf(part);
        position += skipped < 0 ? 0 : skipped + part.Length;
        return skipped >= 0;
    }

    /// <summary>Skips each line of a stretch, whatever its prefix is now.</summary>
    private static bool TrySkipLines(ReadOnlySpan<char> stretch, Page result, ref int position)
    {
        foreach (Range range in stretch.Split('\n'))
        {
            bool startsLine = range.Start.Value > 0;
            bool endsLine = range.End.Value < stretch.Length;
            ReadOnlySpan<char> line = stretch[range].TrimStart(Page.PrefixCharacters).TrimEnd(" \t");
            if (!line.IsEmpty && !TrySkipInPlace(line, startsLine, endsLine, result, ref position))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>
    /// Skips the first copy of a part that starts its line, ends it, both or neither, as the part did.
    /// </summary>
    private static bool TrySkipInPlace(ReadOnlySpan<char> part, bool startsLine, bool endsLine, Page result,
        ref int position)
    {
        while (TrySkip(part, result, ref position))
        {
            // The last "$$" of "$$$" overlaps the one that was found.
            int end = endsLine ? Characters.SkipSpacesBack(result.Text, position, result.LineEnd(position)) : position;
            ReadOnlySpan<char> upToEnd = result.Text.AsSpan(0, end);
            bool isAtStart = upToEnd[..^part.Length].TrimEnd(Page.PrefixCharacters) is [] or [.., '\n'];
            if (upToEnd.EndsWith(part) && (isAtStart || !startsLine))
            {
                position = end;
                return true;
            }

            position = result.LineEnd(position);
        }

        return false;
    }
}
