namespace Congest.Protocols;

/// <summary>
/// Before: each node knows its edges in a tree, and whether it is the root. After: its links and depth. h rounds.
/// </summary>
[Protocol(Words = 1)]
partial class Reroot
{
    [Message] readonly record struct Descend(Count Depth);

    [Input] PortSet edges;
    [Input] bool isRoot;
    [Output] TreeLinks links;
    [Output] Count depth;

    [OnStart]
    void Start()
    {
        if (isRoot) Settle(parent: null, 0);
    }

    [OnMessage(OnePerRound = true)]
    void On(Descend descend, Port from) => Settle(from, descend.Depth);

    void Settle(Port? parent, Count distance)
    {
        links = new TreeLinks(parent, Children: edges.Without(parent));
        depth = distance;
        SendAll(new Descend(depth + 1), to: links.Children);
    }
}
