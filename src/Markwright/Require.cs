using System.Runtime.CompilerServices;
using Markwright.Syntax;

namespace Markwright;

/// <summary>Checks for <c>init</c> accessors, so that an invalid value is refused when it is set.</summary>
internal static class Require
{
    public static T NotNull<T>(T? value, [CallerMemberName] string name = "")
        where T : class => value ?? throw new ArgumentNullException(name);

    public static int AtLeast(int value, int least, [CallerMemberName] string name = "") =>
        value >= least
            ? value
            : throw new ArgumentOutOfRangeException(name, value, $"{name} must be at least {least}.");

    public static int Between(int value, int least, int most, [CallerMemberName] string name = "") =>
        value >= least && value <= most
            ? value
            : throw new ArgumentOutOfRangeException(name, value, $"{name} must be from {least} to {most}.");

    public static char OneOf(char value, string choices, [CallerMemberName] string name = "") =>
        choices.Contains(value)
            ? value
            : throw new ArgumentOutOfRangeException(name, value, $"{name} must be one of: {string.Join(' ', choices.ToCharArray())}");

    public static T Defined<T>(T value, [CallerMemberName] string name = "")
        where T : struct, Enum =>
        Enum.IsDefined(value)
            ? value
            : throw new ArgumentOutOfRangeException(name, value, $"{name} must be one of: {string.Join(", ", Enum.GetNames<T>())}");

    /// <summary>A private copy, so that options stay immutable whatever happens to the caller's list.</summary>
    public static T[] Copy<T>(IEnumerable<T>? values, [CallerMemberName] string name = "")
    {
        T[] copy = [.. NotNull(values, name)];
        return Array.Exists(copy, value => value is null) ? throw new ArgumentException($"{name} must not contain null.", name) : copy;
    }

    /// <summary>A private copy that nobody can write to, and that equals any other of the same values.</summary>
    public static ValueList<T> List<T>(IEnumerable<T>? values, [CallerMemberName] string name = "") =>
        new(Copy(values, name));
}
