using Congest.CompilerServices;
using Congest.Graphs;

namespace Congest.Engine;

/// <summary>
/// The graph of a forest's trees, on which the inner algorithm runs. Every process builds all of it. No node sees it:
/// the carrier has each root learn its own ports from messages, and checks them against these.
/// </summary>
sealed class Clustering
{
    const int None = -1;

    readonly Transport transport;

    // By place in this process: the node's index in the host's graph.
    readonly int[] localNodes;

    // By index in the host's graph: the cluster of which the node is the root.
    readonly int[] rooted;

    public Clustering(Network host, InputColumn<Port?> parent)
    {
        var simulation = host.Simulation;
        transport = simulation.Transport;
        localNodes = host.Topology.AtEachNode(static (slice, node) => slice.GraphNodes[node]);
        var members = transport.Gather(LocalMembers(host, parent));
        Array.Sort(members, static (one, other) => one.Node.CompareTo(other.Node));

        var roots = Array.FindAll(members, member => member.Parent == None);
        rooted = [.. Enumerable.Repeat(None, members.Length)];
        for (var cluster = 0; cluster < roots.Length; cluster++) rooted[roots[cluster].Node] = cluster;
        var clusterOf = Descend(members);
        var lost = Array.IndexOf(clusterOf, None);
        if (lost >= 0)
        {
            throw simulation.Fail(new ModelViolationException(
                $"The parents are no forest: from node {members[lost].Id} they lead into a cycle."));
        }

        var across = host.Topology.LocalEdges()
            .Select(edge => new Edge(clusterOf[edge.From], clusterOf[edge.To], edge.Weight))
            .Where(edge => edge.From != edge.To);
        Graph = Graph.FromEdges(roots.Length, transport.Gather(across.ToArray()))
            .WithIds(roots.Select(root => root.Id));
    }

    public Graph Graph { get; }

    /// <summary>The cluster of which a node of this process is the root.</summary>
    public int? RootedAt(int place) => rooted[localNodes[place]] == None ? null : rooted[localNodes[place]];

    /// <summary>The values of the roots, by cluster.</summary>
    public T[] AtRoots<T>(InputColumn<T> values)
    {
        var local = Enumerable.Range(0, localNodes.Length)
            .Where(place => RootedAt(place) is not null)
            .Select(place => (Cluster: RootedAt(place)!.Value, Value: values[place]));
        return [.. transport.Gather(local.ToArray()).OrderBy(root => root.Cluster).Select(root => root.Value)];
    }

    static Member[] LocalMembers(Network host, InputColumn<Port?> parent)
    {
        var nodes = host.Topology.AtEachNode(static (slice, node) => (Slice: slice, Index: node));
        return host.Simulation.AtEachNode(place =>
        {
            var (slice, node) = nodes[place];
            var ports = slice.PortsOf(node);
            var above = parent[place] is { } port ? slice.GraphNodeBehind(node, ports[ports.IndexOf(port)]) : None;
            return new Member(slice.GraphNodes[node], above, slice.Ids[node]);
        });
    }

    int[] Descend(Member[] members)
    {
        var children = members.ToLookup(member => member.Parent, member => member.Node);
        int[] clusterOf = [.. rooted];
        Stack<int> pending = new(children[None]);
        while (pending.TryPop(out var node))
        {
            foreach (var child in children[node])
            {
                clusterOf[child] = clusterOf[node];
                pending.Push(child);
            }
        }

        return clusterOf;
    }

    readonly record struct Member(int Node, int Parent, long Id);
}
