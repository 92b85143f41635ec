namespace Congest.Engine;

/// <summary>
/// One slice of the nodes, and the buffers that it keeps from one protocol to the next. All that belongs to one run is
/// in a <see cref="Engine.Scheduler"/>. Partitions share nothing: whatever crosses a border leaves in a batch, which a
/// <see cref="Transport"/> carries between rounds.
/// </summary>
sealed class Partition(Slice slice, int firstNode, int partitions, int wordBits)
{
    volatile bool isRunning;

    /// <summary>The partition whose node code this thread is running, if any.</summary>
    [field: ThreadStatic]
    public static Partition? Running { get; private set; }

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

    /// <summary>How many rounds and mappings have begun here.</summary>
    public long Turn { get; private set; }

    /// <summary>The node that a mapping has reached.</summary>
    public int MappedNode { get; set; }

    /// <summary>This thread is about to run the nodes' code, for a round or a mapping.</summary>
    public void Enter()
    {
        Running = this;
        Turn++;
        isRunning = true;
    }

    public void Leave()
    {
        isRunning = false;
        Running = null;
    }

    /// <summary>Where the node code is, if any is running. Any thread may ask, and may get a stale answer.</summary>
    public StuckNode? RunningNode()
    {
        if (!isRunning) return null;
        return Scheduler?.RunningNode() ?? new StuckNode(slice.Ids[MappedNode], Protocol: null, Round: 0);
    }

    /// <summary>A violation by whichever node is running, be it in a protocol or in a mapping.</summary>
    public ModelViolationException ViolationAtHand(string cause) =>
        Scheduler?.ViolationOfCurrentNode(cause) ?? new ModelViolationException(cause);
}
