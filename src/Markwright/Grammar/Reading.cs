namespace Markwright.Grammar;

/// <summary>
/// The ways in which a site's engine can read the syntax of a switch differently. Its own file sets them.
/// </summary>
internal sealed record Reading
{
    public static Reading Usual { get; } = new();

    /// <summary>
    /// The characters of the rules whose spans hold no bare whitespace, so that <c>5~10 or 20~30</c> is text.
    /// </summary>
    public string WithoutSpaces { get; init; } = "";

    /// <summary>
    /// The characters of the rules whose spans start and end with words, so that <c>a==b, c==d</c> is text.
    /// </summary>
    public string WholeWords { get; init; } = "";

    /// <summary>Whether an image's description can end with its size, as in <c>![Logo|100x50](a.png)</c>.</summary>
    public bool SizesImages { get; init; }

    /// <summary>
    /// Whether <c>![[a]]</c> is an image, a sound, a film or another page, depending on its extension.
    /// </summary>
    public bool EmbedsAnyFile { get; init; }

    /// <summary>Whether blank lines may stand above front matter.</summary>
    public bool SkipsToFrontMatter { get; init; }

    /// <summary>Whether the opening fence of front matter may name its language, as <c>---yaml</c> does.</summary>
    public bool NamesFrontMatter { get; init; }

    public static Reading Of(MarkdownFlavor flavor) => flavor.Engine?.Reading ?? Usual;

    /// <summary>
    /// Whether the engine has nothing against a rule's run that opens here. For a closer, swap the sides.
    /// </summary>
    public bool LetsOpen(char delimiter, CharClass before, CharClass after) =>
        !WholeWords.Contains(delimiter) || Flanking.OpensWord(before, after);
}
