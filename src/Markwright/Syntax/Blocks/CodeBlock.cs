namespace Markwright.Syntax;

/// <summary>Lines of code.</summary>
public sealed record CodeBlock : Block
{
    private readonly Spelling<bool> _isIndented;

    /// <summary>Creates a code block.</summary>
    public CodeBlock(string code, string? info = null)
    {
        Code = code;
        Info = info;
    }

    /// <summary>
    /// The lines, each ending in <c>\n</c>. Other line endings are converted, and a missing last one is added.
    /// </summary>
    public string Code { get; init => field = Lines.Terminate(Require.NotNull(value)); }

    /// <summary>The info string after the opening fence, without escapes.</summary>
    public string? Info { get; init => field = string.IsNullOrEmpty(value) ? null : value; }

    /// <summary>The first word of <see cref="Info"/>.</summary>
    public string? Language
    {
        get
        {
            int space = Info.AsSpan().IndexOfAny(' ', '\t');
            return space < 0 ? Info : Info![..space];
        }
    }

    /// <summary>
    /// Whether it is indented instead of fenced, where that is possible. Spelling: it takes no part in equality.
    /// </summary>
    public bool IsIndented { get => _isIndented.Value; init => _isIndented = new(value); }

    internal override NodeKind NodeKind => NodeKind.CodeBlock;
}
