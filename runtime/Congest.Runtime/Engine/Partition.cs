namespace Congest.Engine;

/// <summary>
/// One slice of the nodes, and the buffers that it keeps from one protocol to the next. All that belongs to one run is
/// in a <see cref="Engine.Scheduler"/>. Partitions share nothing: whatever crosses a border leaves in a batch, which a
/// <see cref="Transport"/> carries between rounds.
/// </summary>
sealed class Partition(Slice slice, int firstNode, int partitions, int wordBits)
{
    /// <summary>The partition whose node code this thread is running, if any.</summary>
    [field: ThreadStatic]
    public static Partition? Running { get; set; }

    public Slice Slice => slice;

    /// <summary>Where this partition's nodes start among those of the process.</summary>
    public int FirstNode => firstNode;

    public int WordBits => wordBits;

    public Border Border { get; } = new(slice, partitions);

    /// <summary>Two mailboxes take turns: one is delivered while the other is filled.</summary>
    public (Mailbox First, Mailbox Second) Mailboxes { get; } = (new(slice.MailboxSlots), new(slice.MailboxSlots));

    /// <summary>Made when a protocol first queues a message.</summary>
    public SendQueues Queues => field ??= new SendQueues(slice.Ports.Length);

    /// <summary>Null between protocols, when the only node code that runs is a mapping.</summary>
    public Scheduler? Scheduler { get; set; }

    /// <summary>Whether the code that runs now may not read its neighbours' IDs.</summary>
    public bool IsBlind { get; set; }

    public bool HasUsedSharedHash { get; set; }

    /// <summary>A violation by whichever node is running, be it in a protocol or in a mapping.</summary>
    public ModelViolationException ViolationAtHand(string cause) =>
        Scheduler?.ViolationOfCurrentNode(cause) ?? new ModelViolationException(cause);
}
