namespace Congest.Graphs;

/// <summary>The edges of a graph in the making, which refuses loops and repeated pairs.</summary>
sealed class EdgeSet(int nodeCount, int capacity)
{
    readonly List<Edge> edges = new(capacity);
    readonly HashSet<long> pairs = new(capacity);

    public int Count => edges.Count;

    public Edge this[int index] => edges[index];

    public bool Admits(int from, int to) => from != to && !pairs.Contains(Pair(from, to));

    public bool TryAdd(int from, int to)
    {
        if (from == to || !pairs.Add(Pair(from, to))) return false;
        edges.Add(new Edge(from, to));
        return true;
    }

    public void RemoveAt(int index)
    {
        pairs.Remove(Pair(edges[index].From, edges[index].To));
        edges[index] = edges[^1];
        edges.RemoveAt(edges.Count - 1);
    }

    public Graph ToGraph() => Graph.FromEdges(nodeCount, edges);

    long Pair(int from, int to) => (long)Math.Min(from, to) * nodeCount + Math.Max(from, to);
}
