using System.ComponentModel;

// Released members that cannot exist on .NET Standard, where a Func cannot take a span.
namespace Markwright.Parsing;

public ref partial struct BlockCursor
{
    /// <summary>The same as <see cref="Recall"/>, which .NET Standard has too.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public readonly T Remember<T>(Func<ReadOnlySpan<char>, T> study)
        where T : class => _memory.TryRecall(study, out T known) ? known : _memory.Keep(study, study(_whole));
}

public ref partial struct InlineCursor
{
    /// <summary>The same as <see cref="Recall"/>, which .NET Standard has too.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public readonly T Remember<T>(Func<ReadOnlySpan<char>, T> study)
        where T : class => _memory.TryRecall(study, out T known) ? known : _memory.Keep(study, study(_whole));
}
