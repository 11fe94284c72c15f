using Markwright.Grammar;
using Markwright.Syntax;

namespace Markwright.Writing.Custom;

/// <summary>
/// A fence of code or math that a custom block has opened with raw Markdown. Nothing can be escaped in it, so its lines
/// wait until it closes, and then both fences are made longer than any line of text that would have closed it early.
/// </summary>
internal sealed class RawFence
{
    private readonly string _margin;
    private readonly char _marker;
    private readonly int _rawLength;
    private readonly List<string> _waiting = [];
    private string? _waitingInfo;
    private int _length;

    private RawFence(Skeleton line, int start, int length)
    {
        _margin = line.Fill(..start);
        _marker = line.Text[start];
        _rawLength = length;
        _length = length;
        _waitingInfo = line.Fill((start + length).., LinkSpelling.PartOfInfo);
    }

    public bool IsClosed { get; private set; }

    private bool IsMath => _marker == '$';

    /// <summary>The fence that a line opens, or null.</summary>
    /// <param name="line">The line.</param>
    /// <param name="start">Where it starts, after any raw markers of containers.</param>
    /// <param name="flavor">The syntax in force.</param>
    public static RawFence? Open(Skeleton line, int start, MarkdownFlavor flavor)
    {
        ReadOnlySpan<char> text = line.Text.AsSpan(start);
        int length = flavor.Math && text is "$$" ? text.Length : BlockStarts.FenceLength(text);
        return length > 0 ? new(line, start, length) : null;
    }

    /// <summary>Takes the next line. Returns false if some of its text had to be left out.</summary>
    public bool Add(Skeleton line)
    {
        int start = line.Text.Length - line.Text.AsSpan().TrimStart("> \t").Length;
        if (BlockStarts.IsClosingFence(line.Text.AsSpan(start), _marker, _rawLength))
        {
            IsClosed = true;
            _waiting.Add(line.Text.Insert(start, new(_marker, _length - _rawLength)));
            return true;
        }

        if (!line.HasHoleIn(..))
        {
            _waiting.Add(line.Text);
            return true;
        }

        // The lines of a text stay inside the containers that the raw line stands in.
        string margin = _margin.Length == 0 ? "" : line.Text[..Math.Min(start, _margin.Length)];
        string filled = line.Fill(.., text => string.Join("\n" + margin, Lines.Normalize(text).Split('\n')));
        bool isWhole = true;
        foreach (string part in filled.Split('\n'))
        {
            isWhole &= TryAddText(part, margin.Length);
        }

        return isWhole;
    }

    /// <summary>Gives up the lines that wait. After that the fence can no longer grow.</summary>
    public List<string> TakeLines()
    {
        List<string> lines = _waitingInfo is null ? [] : [_margin + new string(_marker, _length) + _waitingInfo];
        lines.AddRange(_waiting);
        _waiting.Clear();
        _waitingInfo = null;
        return lines;
    }

    private bool TryAddText(string line, int marginLength)
    {
        ReadOnlySpan<char> text = line.AsSpan(Math.Min(marginLength, line.Length)).TrimStart(" \t");
        if (IsMath)
        {
            return TryAddMath(line, text);
        }

        if (BlockStarts.IsClosingFence(text, _marker, _length))
        {
            if (_waitingInfo is null)
            {
                return false;
            }

            _length = Characters.SkipRun(text, 0, _marker) + 1;
        }

        _waiting.Add(line);
        return true;
    }

    /// <summary>
    /// To GitHub the lines of math are a paragraph, which a blank line ends, and so does "- b" unless it is indented.
    /// TeX ignores both changes. A dollar would end the formula.
    /// </summary>
    private bool TryAddMath(string line, ReadOnlySpan<char> text)
    {
        if (text.IsEmpty)
        {
            return true;
        }

        if (text.Count('$') > text.Count(@"\$"))
        {
            return false;
        }

        _waiting.Add(BlockStarts.CanStartWith(text[0]) ? line.Insert(line.Length - text.Length, "    ") : line);
        return true;
    }
}
