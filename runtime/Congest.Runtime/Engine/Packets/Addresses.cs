using System.Collections.Immutable;

namespace Congest.Engine;

/// <summary>Where every node of the network lives, by the rank of its ID. Each process holds one copy.</summary>
sealed class Addresses
{
    public Addresses(Simulation simulation)
    {
        var own = simulation.Partitions.Select(partition => partition.Slice.Ids).ToList();
        var ids = simulation.Transport.Gather([.. own.SelectMany(some => some)]);
        var sizes = simulation.Transport.Gather([.. own.Select(some => some.Length)]);
        var graphNodes = simulation.GraphNodes;
        Homes = new Home[ids.Length];
        var place = 0;
        for (var partition = 0; partition < sizes.Length; partition++)
        {
            for (var node = 0; node < sizes[partition]; node++)
            {
                Homes[place] = new(partition, node, graphNodes[place]);
                place++;
            }
        }

        NodeId[] sorted = [.. ids];
        Array.Sort(sorted, Homes);
        Ids = [.. sorted];
    }

    /// <summary>In ascending order.</summary>
    public ImmutableArray<NodeId> Ids { get; }

    public Home[] Homes { get; }

    /// <summary>Negative if no node has the ID.</summary>
    public int RankOf(NodeId id) =>
        (ulong)id.Value < (ulong)Ids.Length && Ids[(int)id] == id ? (int)id : Ids.AsSpan().BinarySearch(id);

    public readonly record struct Home(int Partition, int Node, int GraphNode);
}
