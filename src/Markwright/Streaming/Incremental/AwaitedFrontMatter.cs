using Markwright.Grammar;

namespace Markwright.Streaming.Incremental;

/// <summary>Watches a text that starts with <c>---</c> or <c>+++</c> for the line that makes that front matter.</summary>
internal sealed class AwaitedFrontMatter(ArrivingText text)
{
    private readonly Reading _reading = Reading.Of(text.Options.Flavor);
    private Stage _stage = text.Options.Flavor.FrontMatter ? Stage.FirstLine : Stage.Decided;
    private bool _isToml;

    private enum Stage
    {
        FirstLine,

        /// <summary>Only blank lines and comments have followed the fence.</summary>
        BeforeEntries,
        Entries,
        Decided,
    }

    /// <summary>Whether all that is shown could yet be hidden, as it is once a key follows <c>---⏎# Title</c>.</summary>
    public bool MayHideAll => _stage == Stage.BeforeEntries;

    /// <summary>Reads the lines that the latest piece has added to, and tells whether one is a closing fence.</summary>
    public bool TryFindCloser()
    {
        ReadOnlySpan<char> changed = text.Span[text.ChangedLineStart..];
        foreach (Range range in changed.SplitAny('\n', '\r'))
        {
            if (_stage == Stage.Decided)
            {
                return false;
            }

            // Only the first closing fence counts, but one on the last line may yet grow into something else.
            bool hasEnded = range.End.Value < changed.Length;
            bool closes = _stage != Stage.FirstLine && FrontMatterSyntax.Closes(changed[range], _isToml);
            if (hasEnded)
            {
                Advance(changed[range], closes);
            }

            if (closes)
            {
                return true;
            }
        }

        return false;
    }

    private void Advance(ReadOnlySpan<char> line, bool closes)
    {
        if (_stage == Stage.FirstLine)
        {
            ReadOnlySpan<char> fence = line.TrimStart('\uFEFF');
            if (_reading.SkipsToFrontMatter && Characters.IsBlank(fence))
            {
                return;
            }

            _isToml = fence.StartsWith('+');
            _stage = FrontMatterSyntax.Opens(fence, _reading) ? Stage.BeforeEntries : Stage.Decided;
        }
        else if (closes)
        {
            _stage = Stage.Decided;
        }
        else if (line.TrimStart(" \t") is [not '#', ..])
        {
            _stage = Stage.Entries;
        }
    }
}
