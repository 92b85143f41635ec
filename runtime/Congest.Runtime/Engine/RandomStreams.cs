namespace Congest.Engine;

/// <summary>The random streams of one partition's nodes, for one protocol or for all mappings.</summary>
/// <param name="partition">The partition.</param>
/// <param name="seed">The network's seed.</param>
/// <param name="number">What tells these streams from the nodes' others.</param>
sealed class RandomStreams(Partition partition, long seed, long number)
{
    public ulong[] States { get; } = Array.ConvertAll(partition.Slice.Ids, id => SplitMix.Seed(seed, number, id));

    public int WordBits { get; } = partition.WordBits;

    public SharedHash UseSharedHash()
    {
        partition.HasUsedSharedHash = true;
        return new SharedHash(seed);
    }
}
