namespace Congest.Engine;

/// <summary>
/// The parcels that one partition sends to each other partition in a round, and those that it receives.
/// </summary>
sealed class Border(Slice slice, int partitions)
{
    /// <summary>By partition. The transport takes them after the round, and leaves empty ones.</summary>
    public Parcel[] Departures { get; } = EmptyParcels(partitions);

    /// <summary>By partition. The transport fills them before the round.</summary>
    public Parcel[] Arrivals { get; } = EmptyParcels(partitions);

    public bool HasDepartures { get; set; }

    public bool HasArrivals { get; set; }

    public void Pack(Mailbox mailbox)
    {
        if (slice.InboxStart == 0) return;
        while (mailbox.Occupied.TryTake(out var first, out var members, limit: slice.InboxStart))
        {
            HasDepartures = true;
            Departures[slice.BorderPartitions[first >> 6]]
                .Address(members, slice.BorderSlots.AsSpan(first, 64), mailbox.Entries.AsSpan(first, 64));
        }

        if (!HasDepartures) return;
        foreach (var parcel in Departures)
        {
            if (parcel.Length > 0) parcel.Seal(mailbox.Written);
        }
    }

    public void ClearDepartures()
    {
        if (!HasDepartures) return;
        foreach (var parcel in Departures) parcel.Clear();
        HasDepartures = false;
    }

    public void Unpack(Mailbox mailbox)
    {
        if (!HasArrivals) return;
        foreach (var parcel in Arrivals) parcel.UnpackInto(mailbox, slice.InboxStart);
        HasArrivals = false;
    }

    static Parcel[] EmptyParcels(int count)
    {
        var parcels = new Parcel[count];
        for (var i = 0; i < count; i++) parcels[i] = new Parcel();
        return parcels;
    }
}
