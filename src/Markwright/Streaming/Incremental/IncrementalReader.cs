using Markwright.Streaming.LongBlocks;
using Markwright.Syntax;

namespace Markwright.Streaming.Incremental;

/// <summary>
/// Keeps a text as a row of stretches. The last one is open, and is read again for each piece. The others are finished,
/// and are read again only when a definition that they asked for changes or a closer that they looked for arrives.
/// </summary>
internal sealed class IncrementalReader
{
    private readonly List<Stretch> _stretches = [new(start: default, end: 0, firstKey: 0)];

    // Finished stretches that have new HTML. Publishing one twice changes nothing the second time.
    private readonly List<int> _rerendered = [];
    private readonly ArrivingText _text;
    private readonly LiveDefinitions _definitions;
    private readonly PublishedBlocks _published;
    private readonly StretchParser _parser;
    private readonly StretchRenderer _renderer;
    private readonly AwaitedClosers _closers;
    private readonly GapMaker _gaps;
    private LongBlock? _longBlock;
    private long _expansion;

    public IncrementalReader(
        ArrivingText text,
        LiveDefinitions definitions,
        StretchRenderer renderer,
        PublishedBlocks published)
    {
        _text = text;
        _definitions = definitions;
        _published = published;
        _parser = new(text, definitions);
        _renderer = renderer;
        _closers = new(text, rendersInOrder: renderer.MayKeepState);
        _gaps = new(text, _parser, _renderer, _closers);
    }

    private long ExpansionBudget => _text.Options.Limits.ExpansionBudget(_text.Length);

    /// <summary>Reads the text that has arrived since the last call, and publishes what it changes.</summary>
    public void CatchUp()
    {
        _renderer.Code.ForgetBlocks();
        Stretch open = Reopen();
        int firstOpen = _stretches.Count;
        Document rest = ParseRest(open.Start, out int[] affected);
        Reread(affected);
        AddStretches(open, rest);

        _rerendered.Sort();
        foreach (int index in _rerendered)
        {
            _published.Publish(_stretches[index]);
        }

        for (int index = firstOpen; index < _stretches.Count - 1; index++)
        {
            _published.Publish(_stretches[index]);
        }

        _published.Publish(_stretches[^1], _longBlock);
        _rerendered.Clear();
        _published.RemoveFrom(_stretches[^1].NextKey);
        if (_renderer.FootnotesMayDiffer)
        {
            _published.PublishFootnotes(_renderer.RenderFootnotes());
        }

        if (!_text.IsComplete)
        {
            _longBlock = _gaps.Advance(_longBlock, _stretches[^1]);
        }
    }

    /// <summary>Takes back the open stretch, and those that a closer has reopened. Returns the first of them.</summary>
    private Stretch Reopen()
    {
        int from = _stretches[^1].Start.Offset;
        if (_closers.TryTakeOpener(out int opener))
        {
            from = Math.Min(from, opener);
            _longBlock = null;
        }

        Stretch first;
        do
        {
            first = _stretches[^1];
            _stretches.RemoveAt(_stretches.Count - 1);
            _expansion -= first.Expansion;
        }
        while (first.Start.Offset > from);

        _renderer.RewindTo(first);
        return first;
    }

    /// <summary>Parses all that is open, and learns its definitions.</summary>
    /// <param name="start">Where the finished stretches end.</param>
    /// <param name="affected">The stretches for which that changes a definition.</param>
    private Document ParseRest(LineStart start, out int[] affected)
    {
        _longBlock = _text.IsComplete ? null : _longBlock;
        _definitions.WithdrawFrom(start.Offset);
        Document rest = _parser.Parse(start, _text.Length, _longBlock?.Gaps ?? [], _text.OptionsForEnd);
        _definitions.AddFrom(rest);
        bool haveChanged = _definitions.TryTakeChanges(out affected);
        if (_longBlock is null || (!haveChanged && _longBlock.Fits(rest)))
        {
            return rest;
        }

        _longBlock = null;
        return _parser.Parse(start, _text.Length, _text.OptionsForEnd);
    }

    private void Reread(int[] affected)
    {
        int firstToRenumber = _stretches.Count;
        foreach (int index in affected)
        {
            if (index >= _stretches.Count)
            {
                continue;
            }

            bool isRendered = TryRereadAlone(index);
            if (!isRendered)
            {
                firstToRenumber = Math.Min(firstToRenumber, index);
            }
        }

        if (firstToRenumber < _stretches.Count)
        {
            Renumber(firstToRenumber);
        }

        _definitions.Asker = null;
    }

    /// <summary>Parses a finished stretch again, and renders it unless it takes or took part in the numbering.</summary>
    private bool TryRereadAlone(int index)
    {
        Stretch stretch = _stretches[index];
        _definitions.Asker = index;
        Fill(stretch, _parser.Parse(stretch.Start, stretch.End, _text.Options));
        _rerendered.Add(index);
        if (stretch.IsNumbered)
        {
            return false;
        }

        return _renderer.TryRenderAlone(stretch);
    }

    /// <summary>One more footnote, or a heading whose text has changed, can shift every later number and id.</summary>
    private void Renumber(int first)
    {
        _renderer.RewindTo(_stretches[first]);
        for (int index = first; index < _stretches.Count; index++)
        {
            if (_stretches[index].IsNumbered)
            {
                _definitions.Asker = index;
                _renderer.Render(_stretches[index]);
                _rerendered.Add(index);
            }
            else
            {
                _renderer.Skip(_stretches[index]);
            }
        }
    }

    /// <summary>Splits the rest of the text into finished stretches and an open one.</summary>
    private void AddStretches(Stretch before, Document rest)
    {
        LineStart start = before.Start;
        int key = before.FirstKey;

        // A complete text gets no more pieces and no more definitions, so there is nothing to gain.
        List<int> boundaries = _text.IsComplete ? [] : FindBoundaries(rest.Blocks.Span);
        foreach (int boundary in boundaries)
        {
            _longBlock = null;
            _definitions.Asker = _stretches.Count;
            Stretch finished = new(start, boundary, key);
            Fill(finished, _parser.Parse(start, boundary, _text.Options));
            _renderer.Render(finished);
            _stretches.Add(finished);
            start = _text.LineAt(boundary, start);
            key = finished.NextKey;
        }

        _definitions.Asker = null;
        if (start != before.Start)
        {
            rest = _parser.Parse(start, _text.Length, _text.OptionsForEnd);
        }

        AddOpen(new(start, _text.Length, key), rest);
    }

    private void AddOpen(Stretch open, Document rest)
    {
        _stretches.Add(open);
        Fill(open, rest, _longBlock?.Expansion ?? 0);
        if (_longBlock is not null)
        {
            LongBlock.PlaceCode(open.Blocks[_longBlock.Index], _longBlock.Gaps, _renderer.Code);
        }

        _renderer.Render(open);
        if (_longBlock is not null && !_longBlock.Fits(open))
        {
            _longBlock = null;
            _renderer.RewindTo(open);
            Fill(open, _parser.Parse(open.Start, _text.Length, _text.OptionsForEnd));
            _renderer.Render(open);
        }
    }

    private List<int> FindBoundaries(ReadOnlySpan<Block> blocks)
    {
        List<int> boundaries = [];
        bool[]? enclosed = null;
        for (int index = 1; index < blocks.Length; index++)
        {
            if (Boundaries.TryFind(_text, blocks[index - 1], blocks[index], out int lineStart))
            {
                enclosed ??= _renderer.FindEnclosed(blocks);
                if (!enclosed[index] && !_closers.Enclose(lineStart))
                {
                    boundaries.Add(lineStart);
                }
            }
        }

        return boundaries;
    }

    private void Fill(Stretch stretch, Document parsed, long expansionInGaps = 0)
    {
        long expansion = parsed.Source!.Expansion + expansionInGaps;
        stretch.Blocks = parsed.Blocks.Span.ToArray();
        _expansion += expansion - stretch.Expansion;
        stretch.Expansion = expansion;
        if (_expansion > ExpansionBudget)
        {
            throw _text.Options.Limits.TooExpanded(stretch.Start.LinesBefore + 1, 1);
        }
    }
}
