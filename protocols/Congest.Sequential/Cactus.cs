using System.Numerics;
using Congest.Graphs;

namespace Congest.Sequential;

/// <summary>
/// All the minimum cuts of a graph, in the space of the graph itself (Dinitz, Karzanov and Lomonosov, 1976).
/// </summary>
public sealed class Cactus
{
    readonly Graph graph;
    readonly NestedCut[] homes;
    readonly int[] classOf;

    // Cuts of weight 0 have no cactus: any union of classes is a side.
    readonly CutLayout? layout;

    Cactus(Graph graph, long value, NestedCut[] homes)
    {
        this.graph = graph;
        this.homes = homes;
        Value = value;
        classOf = new int[graph.NodeCount];
        List<IReadOnlyList<int>> classes = [];
        for (var node = 0; node < graph.NodeCount; node++)
        {
            var members = homes[node].Own;
            classOf[node] = members.Count > 0 ? classOf[members[0]] : classes.Count;
            if (members.Count == 0) classes.Add(members.AsReadOnly());
            members.Add(node);
        }

        Classes = classes.AsReadOnly();
        layout = value > 0 ? new CutLayout(homes[0]) : null;
        CutCount = layout?.CutCount;
    }

    /// <summary>λ, the weight of each of the cuts.</summary>
    public long Value { get; }

    /// <summary>The number of minimum cuts. Null where λ is 0, since c classes then make 2^(c − 1) − 1.</summary>
    public long? CutCount { get; }

    /// <summary>
    /// The largest sets of nodes that no minimum cut parts. Each is in ascending order, and they go by their first
    /// nodes.
    /// </summary>
    public IReadOnlyList<IReadOnlyList<int>> Classes { get; }

    /// <summary>The edges that lie in some minimum cut, which are those between two classes.</summary>
    public IEnumerable<Edge> CriticalEdges => graph.Edges.Where(edge => classOf[edge.From] != classOf[edge.To]);

    /// <summary>
    /// The smaller side of each minimum cut, in ascending order, made as it is asked for. Of two equal sides it is the
    /// one with node 0.
    /// </summary>
    public IEnumerable<IReadOnlyList<int>> Sides => layout?.Cuts().Select(layout.SmallerSide) ?? UnionsOfClasses();

    /// <summary>Finds all the minimum cuts.</summary>
    /// <exception cref="ArgumentException">The graph has fewer than two nodes.</exception>
    /// <exception cref="OperationCanceledException">The search was cancelled.</exception>
    public static Cactus Of(Graph graph, CancellationToken cancellation = default)
    {
        Cuts.RequireTwoNodes(graph);
        var (value, homes) = Search(graph, cancellation);
        return new Cactus(graph, value, homes);
    }

    /// <summary>Finds all the lightest among the cuts that divide no group, as when the classes are known.</summary>
    /// <param name="graph">The graph.</param>
    /// <param name="groups">Each node's group, under any number.</param>
    /// <param name="cancellation">Ends the search with an <see cref="OperationCanceledException"/>.</param>
    /// <exception cref="ArgumentException">A node has no group, or there are fewer than two groups.</exception>
    public static Cactus Of(Graph graph, IReadOnlyList<long> groups, CancellationToken cancellation = default)
    {
        if (groups.Count != graph.NodeCount)
            throw new ArgumentException($"{graph.NodeCount} nodes need a group, not {groups.Count}.", nameof(groups));
        Dictionary<long, int> indices = [];
        foreach (var group in groups) indices.TryAdd(group, indices.Count);
        if (indices.Count < 2)
            throw new ArgumentException($"A cut needs at least 2 groups, not {indices.Count}.", nameof(groups));

        var quotient = Quotient.Of(graph, [.. groups.Select(group => indices[group])]);
        var (value, homes) = Search(quotient.Graph, cancellation);
        return new Cactus(graph, value, Array.ConvertAll(quotient.NodeOf, node => homes[node]));
    }

    /// <summary>The index of a node's class in <see cref="Classes"/>.</summary>
    public int ClassOf(int node) => classOf[node];

    /// <summary>The largest of the <see cref="Sides"/>: the cut that parts the most nodes. Null where λ is 0.</summary>
    public IReadOnlyList<int>? MostEvenSide() => layout?.SmallerSide(layout.MostEven());

    /// <summary>
    /// The cactus itself, whose minimum cuts are the graph's. Its first nodes are the <see cref="Classes"/>, and any
    /// others are empty. A bridge weighs 2 and an edge of a cycle 1. Where λ is 0 it has no edges.
    /// </summary>
    public Graph ToGraph()
    {
        Dictionary<NestedCut, int> indices = [];
        foreach (var members in Classes) indices.Add(homes[members[0]], indices.Count);
        List<Edge> edges = [];
        foreach (var (from, to, weight) in layout?.CactusEdges() ?? [])
        {
            indices.TryAdd(from, indices.Count);
            indices.TryAdd(to, indices.Count);
            edges.Add(new Edge(indices[from], indices[to], weight));
        }

        return Graph.FromEdges(indices.Count, edges);
    }

    // λ, and the innermost cut around each node.
    static (long Value, NestedCut[] Homes) Search(Graph graph, CancellationToken cancellation)
    {
        var minimum = NagamochiIbaraki.MinimumCut(graph, cancellation);
        cancellation.ThrowIfCancellationRequested();
        if (minimum.Value == 0)
        {
            var components = Graph.FromEdges(graph.NodeCount, graph.Edges.Where(edge => edge.Weight > 0)).Components();
            NestedCut[] pieces = [.. Enumerable.Range(0, components.Max() + 1).Select(_ => new NestedCut())];
            return (0, Array.ConvertAll(components, component => pieces[component]));
        }

        var kernel = Quotient.KeepingMinimumCuts(graph, minimum, cancellation);
        var homes = CactusSearch.Run(kernel.Graph, minimum.Value, root: kernel.NodeOf[0], cancellation);
        return (minimum.Value, Array.ConvertAll(kernel.NodeOf, node => homes[node]));
    }

    // A bit for each class but the first says which side it is on.
    IEnumerable<IReadOnlyList<int>> UnionsOfClasses()
    {
        var end = BigInteger.One << (Classes.Count - 1);
        for (var chosen = BigInteger.One; chosen < end; chosen++)
        {
            var bits = chosen << 1;
            yield return Cuts.SmallerSide(Array.ConvertAll(classOf, index => !(bits >> index).IsEven));
        }
    }
}
