using System.Globalization;
using System.Runtime.CompilerServices;

namespace Markwright;

/// <summary>Bounds on what is processed. Past one comes a <see cref="MarkdownLimitException"/>.</summary>
public sealed record MarkdownLimits
{
    /// <summary>Expansion that is allowed to any input, however short.</summary>
    private const long FreeExpansion = 1_000_000;

    /// <summary>How many containers, blocks and inlines together, may lie inside each other. The default is 256.</summary>
    public int MaxDepth { get; init => field = Require.AtLeast(value, 1); } = 256;

    /// <summary>The longest input, in UTF-16 code units. The default is 500 million.</summary>
    public int MaxInputLength { get; init => field = Require.AtLeast(value, 1); } = 500_000_000;

    /// <summary>
    /// How many characters references and the filling of short table rows may add for each character of input,
    /// beyond the first million. The default is 16.
    /// </summary>
    public int MaxExpansion { get; init => field = Require.AtLeast(value, 0); } = 16;

    internal long ExpansionBudget(long inputLength) => FreeExpansion + (inputLength * MaxExpansion);

    /// <summary>For recursive code, where a raised <see cref="MaxDepth"/> may be more than the stack holds.</summary>
    internal bool AllowsRecursionTo(int depth) =>
        depth <= MaxDepth && (depth < 32 || RuntimeHelpers.TryEnsureSufficientExecutionStack());

    internal MarkdownLimitException TooDeep(int? line = null, int? column = null, string? path = null)
    {
        string reason = Invariant($"Nesting is deeper than the limit of {MaxDepth} levels, or than the stack allows.");
        return new(ErrorCodes.DepthLimit, reason, MaxDepth) { Line = line, Column = column, Path = path };
    }

    internal MarkdownLimitException TooLong() =>
        new(ErrorCodes.InputLimit, Invariant($"The input is longer than the limit of {MaxInputLength} characters."), MaxInputLength);

    internal MarkdownLimitException TooExpanded(int? line = null, int? column = null, string? path = null)
    {
        string reason = Invariant(
            $"References or short table rows multiply the input past the expansion limit of {MaxExpansion} times its size.");
        return new(ErrorCodes.ExpansionLimit, reason, MaxExpansion) { Line = line, Column = column, Path = path };
    }

    private static string Invariant(FormattableString text) => text.ToString(CultureInfo.InvariantCulture);
}
