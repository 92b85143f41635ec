namespace Congest;

/// <summary>Marks the method that every node runs in round 0. What it sends arrives in round 1.</summary>
[AttributeUsage(AttributeTargets.Method)]
public sealed class OnStartAttribute : Attribute;

/// <summary>
/// Marks the method that receives one type of message and, if it asks for it, the <see cref="Port"/> that it came by.
/// A round's messages are handled in the order of their ports.
/// </summary>
[AttributeUsage(AttributeTargets.Method)]
public sealed class OnMessageAttribute : Attribute
{
    /// <summary>
    /// States that at most one such message reaches a node in a round, as when only its parent sends it. The compiler
    /// relies on that to bound what the handler sends, and every run checks it.
    /// </summary>
    public bool OnePerRound { get; set; }
}

/// <summary>
/// Marks the method that runs, after the messages, in each round that the node gave to <c>WakeAt</c>.
/// </summary>
[AttributeUsage(AttributeTargets.Method)]
public sealed class OnWakeAttribute : Attribute;

/// <summary>Marks the last handler to run in each round in which the node received a message or woke.</summary>
[AttributeUsage(AttributeTargets.Method)]
public sealed class OnRoundEndAttribute : Attribute;

/// <summary>
/// Marks the <c>async NodeTask</c> method that every node runs from round 0. In each round it runs after the handlers.
/// </summary>
[AttributeUsage(AttributeTargets.Method)]
public sealed class NodeProgramAttribute : Attribute;
