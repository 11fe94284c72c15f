namespace Markwright.Buffers;

/// <summary>
/// Lets one caller at a time into an object that holds pooled arrays. Two at once could each give back the same array,
/// which the pool would then hand to two strangers.
/// </summary>
/// <param name="refusal">What any other caller is told.</param>
internal sealed class CallGuard(string refusal)
{
    private const int Free = 0;
    private const int Taken = 1;

    private int _state;

    /// <summary>Starts a call. One who is refused must touch nothing, not even to clean up.</summary>
    public Call Enter()
    {
        int before = Interlocked.CompareExchange(ref _state, Taken, Free);
        return before == Free ? new(this) : throw new InvalidOperationException(refusal);
    }

    /// <summary>Lets the next caller in.</summary>
    public void Leave() => Volatile.Write(ref _state, Free);

    /// <summary>A call that ends with a <c>using</c> block.</summary>
    public readonly struct Call(CallGuard guard) : IDisposable
    {
        public void Dispose() => guard.Leave();
    }
}
