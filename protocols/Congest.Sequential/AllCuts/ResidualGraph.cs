using Congest.Graphs;

namespace Congest.Sequential;

/// <summary>A graph's edges as two arcs each, with the room that a flow leaves on them.</summary>
sealed class ResidualGraph
{
    readonly int[] firstArcs;
    readonly int[] heads;
    readonly int[] reverses;
    readonly long[] room;
    readonly List<(int Arc, long Amount)> sent = [];

    public ResidualGraph(Graph graph)
    {
        Graph = graph;
        firstArcs = new int[graph.NodeCount + 1];
        heads = new int[2 * graph.EdgeCount];
        reverses = new int[heads.Length];
        room = new long[heads.Length];
        for (var node = 0; node < graph.NodeCount; node++)
        {
            graph.Neighbours(node).CopyTo(heads.AsSpan(firstArcs[node]));
            graph.Weights(node).CopyTo(room.AsSpan(firstArcs[node]));
            firstArcs[node + 1] = firstArcs[node] + graph.Neighbours(node).Length;
        }

        // Rows are in ascending order, so the arcs into a node come in the order of its own row.
        int[] nextInRow = [.. firstArcs];
        for (var arc = 0; arc < heads.Length; arc++) reverses[arc] = nextInRow[heads[arc]]++;
    }

    public Graph Graph { get; }

    /// <summary>A node's arcs run from here up to the next node's first.</summary>
    public int First(int node) => firstArcs[node];

    public int Head(int arc) => heads[arc];

    public int Tail(int arc) => heads[reverses[arc]];

    public long Room(int arc) => room[arc];

    public void Send(int arc, long amount)
    {
        Shift(arc, amount);
        sent.Add((arc, amount));
    }

    public void ClearFlow()
    {
        foreach (var (arc, amount) in sent) Shift(arc, -amount);
        sent.Clear();
    }

    void Shift(int arc, long amount)
    {
        room[arc] -= amount;
        room[reverses[arc]] += amount;
    }
}
