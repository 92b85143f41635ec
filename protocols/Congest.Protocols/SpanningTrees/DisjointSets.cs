namespace Congest.Protocols;

/// <summary>Sets of IDs that can be united. Each is named by its least member.</summary>
sealed class DisjointSets
{
    readonly Dictionary<long, long> parents = [];

    public NodeId Find(NodeId member)
    {
        long at = member;
        while (parents.TryGetValue(at, out var parent))
        {
            if (!parents.TryGetValue(parent, out var grandparent)) return parent;
            at = parents[at] = grandparent;
        }

        return at;
    }

    /// <summary>Unites two sets, and says whether they were apart.</summary>
    public bool Unite(NodeId one, NodeId other)
    {
        (one, other) = (Find(one), Find(other));
        if (one != other) parents[Math.Max(one, other)] = Math.Min(one, other);
        return one != other;
    }
}
