namespace Markwright.Editing;

/// <summary>The part of the output that one top-level block and the gap before it took.</summary>
/// <param name="End">Where it ends in the output.</param>
/// <param name="Origin">Where its text came from.</param>
internal readonly record struct Region(int End, Origin Origin);

internal enum Origin
{
    /// <summary>The block and the gap before it are as they were.</summary>
    Untouched,

    /// <summary>Some of it is copied, and it or its surroundings changed.</summary>
    Patched,

    /// <summary>All of it comes from the writer.</summary>
    Written,
}
