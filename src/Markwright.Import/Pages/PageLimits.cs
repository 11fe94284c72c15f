using System.Runtime.CompilerServices;
using AngleSharp.Text;
using static System.FormattableString;

namespace Markwright.Import.Pages;

/// <summary>Holds one page to the <see cref="MarkdownLimits"/>.</summary>
internal sealed class PageLimits
{
    /// <summary>Expansion that is allowed to any page, however short.</summary>
    private const long FreeExpansion = 1_000_000;

    /// <summary>
    /// AngleSharp walks its tree recursively and does not watch the stack, so no raised limit takes it deeper.
    /// </summary>
    private const int DeepestForAngleSharp = 2_000;

    private readonly MarkdownLimits _limits;
    private readonly string _html;
    private long _expansionLeft;

    public PageLimits(MarkdownLimits limits, string html)
    {
        _html = html;
        _limits = limits;
        _expansionLeft = FreeExpansion + ((long)html.Length * limits.MaxExpansion);
    }

    /// <summary>How many elements may lie inside each other in the body.</summary>
    public int MaxDepth => Math.Min(_limits.MaxDepth, DeepestForAngleSharp);

    public static void CheckLength(MarkdownLimits limits, int length)
    {
        int limit = limits.MaxInputLength;
        if (length > limit)
        {
            string reason = Invariant($"The page is longer than the limit of {limit} characters.");
            throw new MarkdownLimitException(ErrorCodes.InputLimit, reason, limit);
        }
    }

    /// <summary>The same limits, with nothing used up.</summary>
    public PageLimits Afresh() => new(_limits, _html);

    public void CheckStack()
    {
        if (!RuntimeHelpers.TryEnsureSufficientExecutionStack())
        {
            throw TooDeep();
        }
    }

    /// <summary>
    /// Counts what is written more often than the page has it: a URL around many blocks, or the cells under a span.
    /// </summary>
    public void Expand(long characters, TextPosition? place = null)
    {
        _expansionLeft -= characters;
        if (_expansionLeft < 0)
        {
            throw TooExpanded(place);
        }
    }

    public MarkdownLimitException TooDeep(TextPosition? place = null) => Error(
        ErrorCodes.DepthLimit,
        Invariant($"Elements are nested deeper than the limit of {_limits.MaxDepth} levels, or than the stack allows."),
        _limits.MaxDepth,
        place);

    public MarkdownLimitException TooExpanded(TextPosition? place = null) => Error(
        ErrorCodes.ExpansionLimit,
        "Misnested tags, links or spanning cells multiply the page "
            + Invariant($"past the expansion limit of {_limits.MaxExpansion} times."),
        _limits.MaxExpansion,
        place);

    /// <summary>
    /// AngleSharp's own lines and columns wrap around at 65,536, so they are counted from its offset.
    /// </summary>
    private MarkdownLimitException Error(string code, string reason, int limit, TextPosition? place)
    {
        if (place is not { Index: int offset })
        {
            return new(code, reason, limit);
        }

        ReadOnlySpan<char> before = _html.AsSpan(0, Math.Clamp(offset, 0, _html.Length));
        return new(code, reason, limit)
        {
            Line = before.Count('\n') + 1,
            Column = before.Length - before.LastIndexOf('\n'),
        };
    }
}
