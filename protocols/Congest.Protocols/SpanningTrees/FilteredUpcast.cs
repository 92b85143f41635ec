namespace Congest.Protocols;

/// <summary>
/// Kutten and Peleg's pipeline. Each node sends edges between fragments up the BFS tree in ascending order, and drops
/// any that closes a cycle among those that it has sent. After: the root has the edges that complete the minimum
/// spanning forest. O(h + k) rounds for k fragments.
/// </summary>
[Protocol(Words = 6, FillRounds = true)]
partial class FilteredUpcast<[MaxWidth(1, 20)] TCost> where TCost : struct, IPayload<TCost>, IComparable<TCost>
{
    [Message] readonly record struct Done;

    [Input] TreeLinks links;
    [Input] NodeId fragment;
    [Input] PortSet outward;
    [Input] PortMap<NodeId> theirFragments;
    [Input] PortMap<TCost> costs;
    OrderedMerge<Candidate<TCost>> merge;
    DisjointSets? sent;
    List<FragmentLink>? chosen;

    [Output] IReadOnlyList<FragmentLink> Chosen => chosen ?? (IReadOnlyList<FragmentLink>)[];

    [OnStart]
    void Start()
    {
        List<Candidate<TCost>> own = [];
        foreach (var port in Ports)
        {
            if (outward.Contains(port) && Id < port.Neighbour && theirFragments[port] != fragment)
                own.Add(new(new(costs[port], Id, port.Neighbour), fragment, theirFragments[port]));
        }

        merge = new(own, Ports, links.Children);
        Forward();
    }

    [OnMessage]
    void On(Candidate<TCost> candidate, Port from) => merge.Add(candidate, from);

    [OnMessage]
    void On(Done _, Port from) => merge.Close(from);

    [OnRoundEnd]
    void Forward()
    {
        while (merge.TryTake(out var lightest))
        {
            if (!(sent ??= new()).Unite(lightest.LowFragment, lightest.HighFragment)) continue;
            if (links.Parent is { } parent) Enqueue(parent, lightest);
            else (chosen ??= []).Add(lightest.Link);
        }

        if (!merge.IsSpent) return;
        if (links.Parent is { } up) Enqueue(up, new Done());
        (merge, sent) = (default, null);
    }
}
