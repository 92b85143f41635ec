namespace Congest.Engine;

/// <summary>
/// What the nodes of an inner network sent, for the carrier to send again, and a digest of what each consumed, against
/// which the carrier is checked. Nodes are given by their index in the inner graph.
/// </summary>
/// <param name="nodes">The number of inner nodes.</param>
/// <param name="addressOf">What the carrier calls a node.</param>
sealed class Recording(int nodes, Func<int, long> addressOf)
{
    readonly Dictionary<long, Track> byLink = new(new MixingComparer());
    readonly List<Track>?[] bySender = new List<Track>?[nodes];
    readonly ulong[] consumed = new ulong[nodes];
    readonly BitQueue scratch = new();

    /// <summary>The copy that is running.</summary>
    public int Copy { get; set; }

    /// <summary>Records what crossed one edge in one round.</summary>
    /// <param name="round">The round in which it arrived.</param>
    /// <param name="from">The sender.</param>
    /// <param name="to">The receiver.</param>
    /// <param name="entry">A mailbox's entry.</param>
    /// <param name="length">Its bits, the header included.</param>
    public void Add(long round, int from, int to, ReadOnlySpan<ulong> entry, int length)
    {
        for (var word = 0; 64 * word < length; word++)
        {
            var skipped = word == 0 ? Mailbox.HeaderBits : 0;
            var width = Math.Min(64, length - 64 * word) - skipped;
            scratch.Write(entry[word] >> skipped & BitMath.Mask(width), width);
        }

        var (start, bits) = (scratch.Position, scratch.Count);
        consumed[to] += Digest.OfMessage(round, addressOf(from), Copy, scratch, bits);
        scratch.Position = start;
        TrackOf(from, to).Add(round, Copy, scratch, bits);
    }

    /// <summary>Records a port of a cluster, which its root must learn of.</summary>
    public void AddPort(int node, int neighbour, long weight) =>
        consumed[node] += Digest.OfPort(addressOf(neighbour), weight);

    public ulong ConsumedBy(int node) => consumed[node];

    /// <summary>Hands over what a node sent, ready to play.</summary>
    public Track[] TakeTracksOf(int node)
    {
        Track[] tracks = [.. bySender[node] ?? []];
        foreach (var track in tracks) track.Rewind();
        return tracks;
    }

    Track TrackOf(int from, int to)
    {
        var link = (long)from << 32 | (uint)to;
        if (byLink.TryGetValue(link, out var track)) return track;
        track = new Track(addressOf(to));
        byLink[link] = track;
        var own = bySender[from] ??= [];
        own.Add(track);
        return track;
    }

    // A long's own hash is the exclusive or of its halves, which is the same for most links of a grid.
    sealed class MixingComparer : IEqualityComparer<long>
    {
        public bool Equals(long one, long other) => one == other;

        public int GetHashCode(long link) => (int)SplitMix.Mix((ulong)link);
    }
}

/// <summary>
/// Hashes of what a node receives, to be added up. A message's hash covers its round, sender and copy, so the sum
/// changes if one is lost, altered, misdelivered or moved to another round.
/// </summary>
static class Digest
{
    /// <summary>Reads a message from a queue, and hashes it.</summary>
    public static ulong OfMessage(long round, long sender, int copy, BitQueue bits, long length)
    {
        var hash = Then(Then(Then(Then(1, (ulong)round), (ulong)sender), (ulong)copy), (ulong)length);
        for (var left = length; left > 0; left -= 64) hash = Then(hash, bits.Read((int)Math.Min(left, 64)));
        return hash;
    }

    public static ulong OfPort(long neighbour, long weight) => Then(Then(2, (ulong)neighbour), (ulong)weight);

    static ulong Then(ulong hash, ulong value) => SplitMix.Mix(SplitMix.Mix(hash) + value);
}
