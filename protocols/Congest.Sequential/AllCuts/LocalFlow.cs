namespace Congest.Sequential;

/// <summary>
/// A flow from one node to everything outside its region. It touches only what its searches reach, so it is cheap
/// where the outside is near.
/// </summary>
/// <param name="arcs">The graph, which carries the flow.</param>
/// <param name="regions">Each node's region. The caller changes these between flows.</param>
sealed class LocalFlow(ResidualGraph arcs, int[] regions)
{
    readonly NodeMarks seen = new(regions.Length);
    readonly NodeMarks inSide = new(regions.Length);
    readonly NodeMarks reachesOutside = new(regions.Length);
    readonly int[] arcInto = new int[regions.Length];
    readonly List<int> reached = [];
    int source;

    /// <summary>Replaces the flow by one from this node, and says whether the whole amount got out.</summary>
    public bool TrySend(int from, long amount)
    {
        source = from;
        arcs.ClearFlow();
        while (amount > 0)
        {
            var sent = SendAlongOneSearch(amount);
            if (sent == 0) return false;
            amount -= sent;
        }

        return true;
    }

    /// <summary>
    /// After a flow that fell short: the largest side of a lightest cut around the source. These are the nodes that
    /// can send no more to the outside. A side is connected, so it is enough to try the neighbours of what is known.
    /// </summary>
    public List<int> LargestSide()
    {
        List<int> side = [];
        inSide.Clear();
        reachesOutside.Clear();
        AddIfTrapped(source, side);
        for (var place = 0; place < side.Count; place++)
        {
            foreach (var neighbour in arcs.Graph.Neighbours(side[place]))
            {
                if (!inSide[neighbour] && !LeadsOutside(neighbour)) AddIfTrapped(neighbour, side);
            }
        }

        return side;
    }

    bool IsOutside(int node) => regions[node] != regions[source];

    bool LeadsOutside(int node) => IsOutside(node) || reachesOutside[node];

    // One breadth-first search serves many paths, which matters in a dense graph. It ends at a path that is used up.
    long SendAlongOneSearch(long wanted)
    {
        var sent = 0L;
        StartSearch(source);
        for (var place = 0; place < reached.Count && sent < wanted; place++)
        {
            var node = reached[place];
            var sentBefore = sent;
            for (var arc = arcs.First(node); arc < arcs.First(node + 1) && sent < wanted; arc++)
            {
                if (arcs.Room(arc) == 0) continue;
                if (!IsOutside(arcs.Head(arc)))
                {
                    Follow(arc);
                    continue;
                }

                var amount = Augment(arc, wanted - sent);
                if (amount == 0 && sent == sentBefore) return sent;
                if (amount == 0) break;
                sent += amount;
            }
        }

        return sent;
    }

    long Augment(int lastArc, long wanted)
    {
        var amount = Math.Min(wanted, arcs.Room(lastArc));
        for (var node = arcs.Tail(lastArc); node != source; node = arcs.Tail(arcInto[node]))
            amount = Math.Min(amount, arcs.Room(arcInto[node]));
        if (amount == 0) return 0;

        arcs.Send(lastArc, amount);
        for (var node = arcs.Tail(lastArc); node != source; node = arcs.Tail(arcInto[node]))
            arcs.Send(arcInto[node], amount);
        return amount;
    }

    void AddIfTrapped(int start, List<int> side)
    {
        StartSearch(start);
        for (var place = 0; place < reached.Count; place++)
        {
            var node = reached[place];
            for (var arc = arcs.First(node); arc < arcs.First(node + 1); arc++)
            {
                if (arcs.Room(arc) == 0 || inSide[arcs.Head(arc)]) continue;
                if (LeadsOutside(arcs.Head(arc)))
                {
                    MarkWayOut(start, node);
                    return;
                }

                Follow(arc);
            }
        }

        foreach (var node in reached) inSide.Add(node);
        side.AddRange(reached);
    }

    void MarkWayOut(int start, int last)
    {
        for (var node = last; node != start; node = arcs.Tail(arcInto[node])) reachesOutside.Add(node);
        reachesOutside.Add(start);
    }

    void StartSearch(int start)
    {
        seen.Clear();
        seen.Add(start);
        reached.Clear();
        reached.Add(start);
    }

    void Follow(int arc)
    {
        var head = arcs.Head(arc);
        if (seen[head]) return;
        seen.Add(head);
        arcInto[head] = arc;
        reached.Add(head);
    }
}
