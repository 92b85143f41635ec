using System.Collections.Immutable;
using Congest;
using Congest.Protocols;

namespace Classics;

/// <summary>
/// Lists every triangle at exactly one node, in O(n^⅓) rounds of the clique with high probability (Dolev, Lenzen and
/// Peled, 2012).
/// </summary>
/// <remarks><code>
/// split the nodes into n^⅓ groups, and give each triple of groups to one node
/// route each edge to every node whose triple holds the groups of both its ends: O(n^(4/3)) edges to or from a node
/// each node lists the triangles that have one corner in each of its three groups
/// </code></remarks>
public static class TriangleListing
{
    /// <summary>Each node's triangles, with their corners in ascending order.</summary>
    [Algorithm]
    public static PerNode<List<(NodeId A, NodeId B, NodeId C)>> Of(Network network)
    {
        var plan = new Plan(network.AllIds, (int)Math.Cbrt(network.NodeCount + 0.5));
        var edges = network.Route((network.Ids, network.Ports).Map(plan, Address));
        return (network.Ids, edges).Map(plan, List);
    }

    // The sender is one end of the edge, so the item is the other.
    static IReadOnlyList<(NodeId To, NodeId Item)> Address(NodeId id, PortList ports, Plan plan) =>
    [
        .. from port in ports
           where port.Neighbour > id
           from third in Enumerable.Range(0, plan.Groups)
           select (plan.Owner(plan.GroupOf(id), plan.GroupOf(port.Neighbour), third), port.Neighbour),
    ];

    static List<(NodeId A, NodeId B, NodeId C)> List(
        NodeId id, IReadOnlyList<(NodeId Low, NodeId High)> edges, Plan plan)
    {
        var above = edges.ToLookup(edge => edge.Low, edge => edge.High);
        var known = edges.ToHashSet();
        return
        [
            .. from edge in edges
               from top in above[edge.High]
               where known.Contains((edge.Low, top))
                   && plan.Owner(plan.GroupOf(edge.Low), plan.GroupOf(edge.High), plan.GroupOf(top)) == id
               select (edge.Low, edge.High, top),
        ];
    }

    readonly record struct Plan(ImmutableArray<NodeId> Ids, int Groups)
    {
        public int GroupOf(NodeId id) => Ids.BinarySearch(id) % Groups;

        public NodeId Owner(int a, int b, int c)
        {
            var least = Math.Min(a, Math.Min(b, c));
            var most = Math.Max(a, Math.Max(b, c));
            var middle = a + b + c - least - most;
            return Ids[(least * Groups + middle) * Groups + most];
        }
    }
}
