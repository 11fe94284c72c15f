using Markwright.Syntax;

namespace Markwright.Writing.Inlines;

/// <summary>An emphasis, strong emphasis or strikethrough in a <see cref="Draft"/>.</summary>
internal struct EmphasisSpan
{
    public Node Node;

    /// <summary>The positions of its delimiters.</summary>
    public int Open;
    public int Close;

    /// <summary>The length of each delimiter.</summary>
    public int Length;

    /// <summary>The span around it within the same link text, or -1.</summary>
    public int Parent;

    /// <summary>The character that the style asks for.</summary>
    public char Preferred;

    /// <summary>Whether it is in the description of an image.</summary>
    public bool InImage;

    /// <summary>Whether no delimiter works, so that it is written with tags.</summary>
    public bool AsTags;

    /// <summary>Whether its opener, or closer, forms one run with its parent's, as in <c>***a** b*</c>.</summary>
    public bool OpensWithParent;
    public bool ClosesWithParent;

    /// <summary>Whether a child's opener, or closer, forms one run with its own.</summary>
    public bool OpensWithChild;
    public bool ClosesWithChild;

    public readonly int End => Close + Length;
}
