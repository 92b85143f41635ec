namespace Congest.Sequential;

/// <summary>Tarjan's strongly connected components of the arcs that have room, without recursion.</summary>
sealed class StrongComponents(ResidualGraph arcs)
{
    const int Finished = int.MaxValue;

    readonly NodeMarks visited = new(arcs.Graph.NodeCount);

    // The lowest place on the list of open nodes that a node is known to reach.
    readonly int[] lowest = new int[arcs.Graph.NodeCount];
    readonly List<int> open = [];
    readonly Stack<(int Place, int NextArc)> path = [];

    /// <summary>The components of a set that no arc leaves. Each comes after all that it can reach.</summary>
    public List<List<int>> Of(List<int> nodes)
    {
        List<List<int>> components = [];
        visited.Clear();
        foreach (var start in nodes)
        {
            if (!visited[start]) Enter(start);
            while (path.Count > 0) Advance(components);
        }

        return components;
    }

    void Enter(int node)
    {
        visited.Add(node);
        lowest[node] = open.Count;
        path.Push((open.Count, arcs.First(node)));
        open.Add(node);
    }

    void Advance(List<List<int>> components)
    {
        var (place, arc) = path.Pop();
        var node = open[place];
        for (; arc < arcs.First(node + 1); arc++)
        {
            if (arcs.Room(arc) == 0) continue;
            var head = arcs.Head(arc);
            if (!visited[head])
            {
                // This arc is looked at again once its head has been searched.
                path.Push((place, arc));
                Enter(head);
                return;
            }

            lowest[node] = Math.Min(lowest[node], lowest[head]);
        }

        if (lowest[node] < place) return;
        var component = open.GetRange(place, open.Count - place);
        open.RemoveRange(place, component.Count);
        foreach (var member in component) lowest[member] = Finished;
        components.Add(component);
    }
}
