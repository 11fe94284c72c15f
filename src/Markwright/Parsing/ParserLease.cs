namespace Markwright.Parsing;

/// <summary>
/// Says who may use a pooled parser. An enumerator can be copied, shared between threads or disposed from a callback, and none
/// of that may give the parser back twice or show its next user's text. Each holder has a ticket, which ends for all at once.
/// </summary>
internal sealed class ParserLease
{
    private const int InUse = 1;
    private const int NextTicket = 2;

    // The current ticket, which is even, plus InUse while a holder is reading.
    private int _state;

    public int Ticket => Volatile.Read(ref _state) & ~InUse;

    /// <summary>Whether the ticket was still good when everything before this call was read.</summary>
    public bool IsHeldBy(int ticket)
    {
        Volatile.ReadBarrier();
        return Ticket == ticket;
    }

    /// <summary>Claims the parser for reading, or returns false if the ticket has ended.</summary>
    /// <exception cref="InvalidOperationException">Another holder of the ticket is reading.</exception>
    public bool TryEnter(int ticket)
    {
        int state = Interlocked.CompareExchange(ref _state, ticket | InUse, ticket);
        if (state == (ticket | InUse))
        {
            throw new InvalidOperationException("These events are already being read. Enumerate them anew for each reader.");
        }

        return state == ticket;
    }

    public void Exit(int ticket) => Volatile.Write(ref _state, ticket);

    /// <summary>Ends the ticket. Only one caller gets true, and none does while the parser is reading.</summary>
    public bool TryEnd(int ticket) => Interlocked.CompareExchange(ref _state, ticket + NextTicket, ticket) == ticket;
}
