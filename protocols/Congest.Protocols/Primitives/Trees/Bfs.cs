namespace Congest.Protocols;

/// <summary>
/// Breadth-first search. Before: each node knows whether it is a root. After: each knows its parent and its distance
/// from the nearest root. O(D) rounds.
/// </summary>
[Protocol]
public partial class Bfs
{
    [Message] readonly record struct Join(Count Depth);

    [Input] bool isRoot;
    [Output] Port? parent;
    [Output] Count depth;

    [OnStart]
    void Start()
    {
        if (isRoot) SendAll(new Join(0));
    }

    [OnMessage]
    void On(Join join, Port from)
    {
        if (isRoot || parent is not null) return;
        parent = from;
        depth = join.Depth + 1;
        SendAll(new Join(depth), except: from);
    }
}
