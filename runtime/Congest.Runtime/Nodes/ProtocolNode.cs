using System.Collections.Immutable;
using System.ComponentModel;
using System.Runtime.CompilerServices;
using Congest.CompilerServices;
using Congest.Engine;

namespace Congest;

/// <summary>
/// All that a node can see and do, besides its inputs and messages. The generator derives each protocol from it.
/// </summary>
public abstract partial class ProtocolNode
{
    // Set by the engine before any handler runs. They are private so that no name of an author's can collide.
    Scheduler scheduler = null!;
    int index;

    /// <summary>This node's ID.</summary>
    protected NodeId Id => scheduler.Slice.Ids[index];

    /// <summary>This node's ports.</summary>
    protected PortList Ports => scheduler.Slice.PortsOf(index);

    /// <summary>The number of nodes in the network, n.</summary>
    protected Count NodeCount => scheduler.Slice.NetworkSize;

    /// <summary>
    /// The round of this protocol: 0 at the start, and then the round whose messages have just arrived.
    /// </summary>
    protected long Round => scheduler.Round;

    /// <summary>This node's own seeded random source.</summary>
    protected NodeRandom Random => scheduler.RandomOf(index);

    private protected Scheduler OwnScheduler => scheduler;

    private protected int OwnIndex => index;

    /// <summary>
    /// Wakes this node in a round, whether or not a message arrives in it. The start and message handlers may give the
    /// current one, since the wake handler runs after them.
    /// </summary>
    protected void WakeAt(long round) => scheduler.WakeAt(index, round);

    /// <summary>
    /// Says in which round a protocol that runs <see cref="Until.Announced"/> ends. Every node must say the same.
    /// </summary>
    protected void EndAt(long round) => scheduler.AnnounceEnd(index, round);

    /// <summary>An empty table, for rows that all nodes will receive.</summary>
    protected Table<T> NewTable<T>() where T : struct => new(scheduler.Tables.For<T>(), 0);

    /// <summary>For generated code: the IDs of all nodes of a clique.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected ImmutableArray<NodeId> GeneratedAllIds => scheduler.Addresses!.Ids;

    /// <summary>For generated code: starts a message from this node.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected MessageWriter BeginGeneratedMessage() => new(scheduler.Outbox, index);

    /// <summary>For generated code: checks <see cref="OnMessageAttribute.OnePerRound"/>.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected void ExpectGeneratedOnePerRound(ref long lastRound, string message, in MessageReader reader)
    {
        // No message arrives in round 0, so that stands for "never". The port is fetched only for the error, since on
        // a large graph it is seldom in the cache.
        if (lastRound == Round) throw SecondInRound(message, reader.From);
        lastRound = Round;
    }

    /// <summary>For generated code: calls the start handler.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected internal virtual void DispatchGeneratedStart() { }

    /// <summary>For generated code: calls the handler of each message.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected internal virtual void DispatchGeneratedMessages(in Inbox inbox) { }

    /// <summary>For generated code: calls the wake handler if the node woke, and then the round-end handler.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected internal virtual void DispatchGeneratedRoundEnd(bool woke) { }

    internal void AttachToEngine(Scheduler owner, int node) => (scheduler, index) = (owner, node);

    ModelViolationException SecondInRound(string message, Port from) => scheduler.Violation(
        index,
        from,
        $"It received a second '{message}' in one round, but its handler says OnePerRound = true. "
        + "Remove that, note what arrives, and send from [OnRoundEnd].");
}
