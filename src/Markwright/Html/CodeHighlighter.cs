namespace Markwright.Html;

/// <summary>
/// Finds the colours of code blocks. The renderer writes and escapes the HTML. One instance may be called from many
/// threads.
/// </summary>
public abstract class CodeHighlighter
{
    /// <summary>The CSS for the classes that it gives, which a page embeds. The default is none.</summary>
    public virtual string Stylesheet => "";

    /// <summary>The class and style of the <c>pre</c> around highlighted code. The default is neither.</summary>
    public virtual CodeStyle BlockStyle => default;

    /// <summary>The styled parts of the code, in order and without overlap, or null to leave it plain.</summary>
    /// <param name="code">The lines, each ending in <c>\n</c>, less one that is still arriving.</param>
    /// <param name="language">The first word of the info string, or the default language. It is never empty.</param>
    public abstract IReadOnlyList<CodeToken>? Highlight(string code, string language);

    /// <summary>
    /// What gives the same colours a line at a time, from the first line of a block on. With it, text that is still
    /// arriving has no finished line highlighted again. The default is null, and each new line then has the whole block
    /// go through <see cref="Highlight"/>.
    /// </summary>
    /// <param name="language">The first word of the info string, or the default language. It is never empty.</param>
    public virtual LineHighlighter? StartLines(string language) => null;
}

/// <summary>A styled part of a code block. It may span lines.</summary>
/// <param name="Start">Its offset in the code.</param>
/// <param name="Length">Its length.</param>
/// <param name="Style">How it looks.</param>
public readonly record struct CodeToken(int Start, int Length, CodeStyle Style);

/// <summary>How a piece of code looks.</summary>
/// <param name="Class">The value of its <c>class</c> attribute, or null.</param>
/// <param name="Css">The value of its <c>style</c> attribute, or null.</param>
public readonly record struct CodeStyle(string? Class, string? Css = null);
