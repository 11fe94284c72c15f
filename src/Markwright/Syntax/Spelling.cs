namespace Markwright.Syntax;

/// <summary>
/// Holds a value that says how a node is written, not what it means, and keeps it out of the record's equality.
/// </summary>
internal readonly record struct Spelling<T>(T Value)
{
    public bool Equals(Spelling<T> other) => true;

    public override int GetHashCode() => 0;
}
