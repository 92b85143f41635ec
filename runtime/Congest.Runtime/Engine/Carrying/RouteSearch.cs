namespace Congest.Engine;

/// <summary>
/// How a cluster learns its ports. The root's ID goes down the tree, and each member tells it to all its neighbours.
/// Then the neighbouring clusters go up the tree in the order of their IDs, each once and with its summed weight. A
/// member remembers the link by which it first heard of each, and that is its route there.
/// </summary>
sealed class RouteSearch(Link[] links, Link? parent, NodeId id, int wordBits, Dictionary<long, Link> routes)
{
    readonly List<Link> ungreeted = [.. links];

    // The children whose next cluster has not been read, so that no greater one may go up yet.
    readonly List<Link> awaited = [];
    readonly PriorityQueue<(Link Link, long Weight), (long Cluster, LinkRole Role)> heads = new();
    long? cluster;
    bool hasRoles;

    /// <summary>At the root, the sum of the digests of the cluster's ports.</summary>
    public ulong PortDigest { get; private set; }

    /// <summary>Does what the bits that have arrived allow, and says whether this node's part is over.</summary>
    public bool Advance()
    {
        if (cluster is null && parent is null) Join(id);
        ungreeted.RemoveAll(TryReadGreeting);
        if (ungreeted.Count > 0) return false;
        if (!hasRoles) AssignRoles();

        while (true)
        {
            awaited.RemoveAll(TryReadCluster);
            if (awaited.Count > 0) return false;
            if (heads.Count == 0) break;
            PassOnLeast();
        }

        parent?.Outgoing.WriteFlag(false);
        return true;
    }

    void Join(long root)
    {
        cluster = root;
        foreach (var link in links)
        {
            link.Outgoing.Write((ulong)root, wordBits);
            link.Outgoing.WriteFlag(link == parent);
        }
    }

    bool TryReadGreeting(Link link)
    {
        if (link.Incoming.Count <= wordBits) return false;
        link.FarAddress = (long)link.Incoming.Read(wordBits);
        if (link.Incoming.ReadFlag()) link.Role = LinkRole.Child;
        if (link == parent) Join(link.FarAddress);
        return true;
    }

    void AssignRoles()
    {
        hasRoles = true;
        foreach (var link in links)
        {
            if (link == parent) link.Role = LinkRole.Parent;
            if (link.Role == LinkRole.Child) awaited.Add(link);
            if (link.FarAddress == cluster) continue;
            link.Role = LinkRole.Across;
            heads.Enqueue((link, link.Port.Weight), (link.FarAddress, link.Role));
        }
    }

    // A child's list is a 1, a cluster and a weight, again and again, and then a 0.
    bool TryReadCluster(Link child)
    {
        var bits = child.Incoming;
        var start = bits.Position;
        var goesOn = bits.ReadFlag();
        var neighbour = goesOn ? (long)bits.Read(wordBits) : 0;
        var weight = goesOn ? (long)bits.Read(wordBits) : 0;
        if (bits.Count < 0)
        {
            bits.Position = start;
            return false;
        }

        if (goesOn) heads.Enqueue((child, weight), (neighbour, child.Role));
        return true;
    }

    // An edge of the node's own comes before a child's, so it is the route if there is one.
    void PassOnLeast()
    {
        heads.TryPeek(out var first, out var least);
        routes[least.Cluster] = first.Link;
        long total = 0;
        while (heads.TryPeek(out var head, out var key) && key.Cluster == least.Cluster)
        {
            heads.Dequeue();
            total += head.Weight;
            if (key.Role == LinkRole.Child) awaited.Add(head.Link);
        }

        if (parent is null)
        {
            PortDigest += Digest.OfPort(least.Cluster, total);
            return;
        }

        parent.Outgoing.WriteFlag(true);
        parent.Outgoing.Write((ulong)least.Cluster, wordBits);
        parent.Outgoing.Write((ulong)total, wordBits);
    }
}
