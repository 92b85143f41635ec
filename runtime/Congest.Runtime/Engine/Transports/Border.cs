namespace Congest.Engine;

/// <summary>
/// The batches that one partition sends to each other partition in a round, and those that it receives.
/// </summary>
sealed class Border(Slice slice, int partitions)
{
    /// <summary>By partition. The transport takes them after the round, and leaves empty ones.</summary>
    public Batch[] Outgoing { get; } = EmptyBatches(partitions);

    /// <summary>By partition. The transport fills them before the round.</summary>
    public Batch[] Incoming { get; } = EmptyBatches(partitions);

    public bool HasOutgoing { get; set; }

    public bool HasIncoming { get; set; }

    public void Pack(Mailbox mailbox)
    {
        if (slice.InboxStart == 0) return;
        while (mailbox.Occupied.TryTake(out var first, out var members, limit: slice.InboxStart))
        {
            HasOutgoing = true;
            Outgoing[slice.BorderPartitions[first >> 6]]
                .Address(members, slice.BorderSlots.AsSpan(first, 64), mailbox.Entries.AsSpan(first, 64));
        }

        if (!HasOutgoing) return;
        foreach (var batch in Outgoing)
        {
            if (batch.Length > 0) batch.Seal(mailbox.Written);
        }
    }

    public void ClearOutgoing()
    {
        if (!HasOutgoing) return;
        foreach (var batch in Outgoing) batch.Clear();
        HasOutgoing = false;
    }

    public void Unpack(Mailbox mailbox)
    {
        if (!HasIncoming) return;
        foreach (var batch in Incoming) batch.UnpackInto(mailbox, slice.InboxStart);
        HasIncoming = false;
    }

    static Batch[] EmptyBatches(int count)
    {
        var batches = new Batch[count];
        for (var i = 0; i < count; i++) batches[i] = new Batch();
        return batches;
    }
}
