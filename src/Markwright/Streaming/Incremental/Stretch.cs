using Markwright.Syntax;

namespace Markwright.Streaming.Incremental;

/// <summary>
/// Whole lines that read the same on their own as in the whole text, and their top-level blocks: most often one.
/// </summary>
internal sealed class Stretch(LineStart start, int end, int firstKey)
{
    public LineStart Start { get; } = start;

    public int End { get; } = end;

    public int FirstKey { get; } = firstKey;

    public int NextKey => FirstKey + Blocks.Length;

    public Block[] Blocks { get; set; } = [];

    /// <summary>The HTML of each block.</summary>
    public string[] Html { get; set; } = [];

    /// <summary>What its references and short table rows count against <see cref="MarkdownLimits.MaxExpansion"/>.</summary>
    public long Expansion { get; set; }

    /// <summary>Where the renderer's numbering of headings and footnotes stands before it.</summary>
    public int Mark { get; set; }

    /// <summary>How far it moves that mark.</summary>
    public int Numbering { get; set; }

    public bool IsNumbered => Numbering > 0;
}
