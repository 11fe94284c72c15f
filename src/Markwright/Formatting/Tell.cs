using Markwright.Buffers;

namespace Markwright.Formatting;

/// <summary>Where a <see cref="Tell"/> stands. Code is never looked at.</summary>
internal enum Where
{
    /// <summary>At the start of a line of the front matter, or of its opening fence.</summary>
    FrontMatter,

    /// <summary>At the start of a line of text, or of an opening fence.</summary>
    LineStart,

    /// <summary>
    /// Anywhere in a line of text. Every page is searched for its first character, which should be rare.
    /// </summary>
    Anywhere,
}

/// <summary>Syntax that hardly anyone writes who does not write for one engine.</summary>
/// <param name="Where">Where it stands.</param>
/// <param name="Openers">What it can start with.</param>
internal sealed record Tell(Where Where, params string[] Openers)
{
    /// <summary>What must hold of the line from the opener on.</summary>
    public SpanTest? Test { get; init; }

    /// <summary>What must hold of the page around the offset of the opener.</summary>
    public Func<Page, int, bool>? Context { get; init; }
}
