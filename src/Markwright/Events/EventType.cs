namespace Markwright.Events;

/// <summary>What an event does.</summary>
public enum EventType : byte
{
    /// <summary>It is a whole node.</summary>
    Leaf,

    /// <summary>It opens a container. Code and HTML blocks are containers of text.</summary>
    Start,

    /// <summary>It closes a container, and carries what its start carried.</summary>
    End,
}
