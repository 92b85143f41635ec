using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Congest.Engine;

/// <summary>Process i runs partition i. If there are more processes than nodes, the last ones run none.</summary>
sealed class ClusterTransport(ICluster cluster) : Transport
{
    const long WorthReleasing = 32 << 20, ManyValues = 100_000;

    readonly RoundHeader[] sentHeaders = new RoundHeader[cluster.Size], heardHeaders = new RoundHeader[cluster.Size];
    readonly ReadOnlyMemory<ulong>[] outgoing = new ReadOnlyMemory<ulong>[cluster.Size];
    readonly Memory<ulong>[] incoming = new Memory<ulong>[cluster.Size];
    long heldAfterRelease;

    public override int Capacity => cluster.Size;

    public override bool IsFirst => cluster.Rank == 0;

    // One at a time, so that the first process never holds more than its own and one other.
    public override T[] Deal<T>(int partitions, Func<int, T> make)
    {
        T[] own = [];
        for (var partition = partitions - 1; partition > 0; partition--)
        {
            ReleaseMemory();
            own = DealOne(partition, make) ?? own;
        }

        ReleaseMemory();
        return IsFirst ? [make(0)] : own;
    }

    public override RoundStatus Exchange(Partition[] local, RoundStatus status)
    {
        var border = local is [var partition] ? partition.Border : null;
        for (var peer = 0; peer < cluster.Size; peer++)
        {
            outgoing[peer] = peer < border?.Outgoing.Length ? border.Outgoing[peer].Words : default;
            sentHeaders[peer] = new RoundHeader(status.Next, outgoing[peer].Length, status.Faulted, status.Cancelled);
        }

        cluster.AllToAll(WordsOf(sentHeaders), WordsOf(heardHeaders));
        for (var peer = 0; peer < cluster.Size; peer++)
        {
            var (next, words, faulted, cancelled) = heardHeaders[peer];
            status = new(Math.Min(status.Next, next), status.Faulted || faulted, status.Cancelled || cancelled);
            incoming[peer] = words == 0 ? default : border!.Incoming[peer].Extend(words);
            if (words > 0) border!.HasIncoming = true;
        }

        cluster.Swap(outgoing, incoming);
        border?.ClearOutgoing();
        return status;
    }

    public override T Reduce<T>(T local, Func<T, T, T> combine)
    {
        var share = (Unsafe.SizeOf<T>() + sizeof(ulong) - 1) / sizeof(ulong);
        var sent = new ulong[share * cluster.Size];
        var heard = new ulong[share * cluster.Size];
        for (var peer = 0; peer < cluster.Size; peer++)
            MemoryMarshal.Write(MemoryMarshal.AsBytes(sent.AsSpan(peer * share)), local);
        cluster.AllToAll(sent, heard);
        return Enumerable.Range(0, cluster.Size)
            .Select(peer => MemoryMarshal.Read<T>(MemoryMarshal.AsBytes(heard.AsSpan(peer * share))))
            .Aggregate(combine);
    }

    public override T[] Gather<T>(T[] local)
    {
        if (local.Length > ManyValues) ReleaseMemory();
        var packed = ValuePacker.Pack(local);
        var received = SendToEach(peer => peer == cluster.Rank ? default : packed);
        T[][] parts =
            [.. received.Select((words, peer) => peer == cluster.Rank ? local : ValueUnpacker.Unpack<T>(words))];
        var all = new T[parts.Sum(part => part.Length)];
        var start = 0;
        foreach (var part in parts)
        {
            part.CopyTo(all, start);
            start += part.Length;
        }

        return all;
    }

    public override ProtocolException? FirstFault(ProtocolException? local)
    {
        if (!Any(local is not null)) return null;
        var own = local is null ? null : new Fault(local is ModelViolationException, local.Message, local.Site);
        var first = Gather([own]).First(fault => fault is not null)!;
        return first == own ? local
            : first.IsViolation ? new ModelViolationException(first.Message, first.Site)
            : new ProtocolException(first.Message, first.Site);
    }

    T[]? DealOne<T>(int partition, Func<int, T> make)
    {
        var packed = IsFirst ? ValuePacker.Pack([make(partition)]) : default;
        var received = SendToEach(peer => peer == partition ? packed : default);
        return partition == cluster.Rank ? ValueUnpacker.Unpack<T>(received[0]) : null;
    }

    // Left to itself, the collector would keep all that has passed through, and a rank would save little memory.
    // A collection takes time in proportion to all that is held, so it waits for an eighth of that in new memory.
    // Dealing then takes no more of them for a thousand ranks than for a few dozen.
    void ReleaseMemory()
    {
        var added = GC.GetTotalMemory(forceFullCollection: false) - heldAfterRelease;
        if (added <= Math.Max(WorthReleasing, heldAfterRelease / 8)) return;
        GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
        heldAfterRelease = GC.GetTotalMemory(forceFullCollection: false);
    }

    static Span<ulong> WordsOf(Span<RoundHeader> headers) => MemoryMarshal.Cast<RoundHeader, ulong>(headers);

    // Sends each process any number of words, and returns what each has sent here.
    ulong[][] SendToEach(Func<int, ReadOnlyMemory<ulong>> wordsFor)
    {
        ReadOnlyMemory<ulong>[] sent = [.. Enumerable.Range(0, cluster.Size).Select(wordsFor)];
        var lengths = new ulong[cluster.Size];
        cluster.AllToAll([.. sent.Select(words => (ulong)words.Length)], lengths);
        var received = Array.ConvertAll(lengths, length => new ulong[length]);
        cluster.Swap(sent, [.. received]);
        return received;
    }

    readonly record struct RoundHeader(long Next, int Words, bool Faulted, bool Cancelled);

    sealed record Fault(bool IsViolation, string Message, FaultSite Site);
}
