namespace Markwright.Syntax;

/// <summary>A code span.</summary>
public sealed record InlineCode : Inline
{
    /// <summary>Creates a code span.</summary>
    public InlineCode(string code) => Code = code;

    /// <summary>The code, which must be one line.</summary>
    public string Code { get; init => field = Require.NotNull(value); }

    internal override NodeKind NodeKind => NodeKind.InlineCode;
}
