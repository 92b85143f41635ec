namespace Congest.Protocols;

/// <summary>
/// Roots each fragment at r_i and numbers its nodes in preorder. Sizes go inward from the leaves, and so show each node
/// its parent. Then numbers come back, and each r_i hears that of the node from which it hangs. 2H + 1 rounds.
/// </summary>
[Protocol(Words = 3)]
partial class Preorder
{
    [Message] readonly record struct Size(Count Nodes, Count Height, bool HasFragmentsBelow);
    [Message] readonly record struct Number(Count Fragment, Count First, Count Depth);
    [Message] readonly record struct Anchor(Count Number);

    [Input] Placement place;
    [Output] TreeLinks links;
    [Output] Subtree subtree;
    [Output] Count depth;
    List<(Port Child, Count Offset)>? offsets;
    Count nodes = 1;
    Count height;
    Count anchor;
    int branches;
    bool hasReported;

    /// <summary>The node as a vertex of T'_F, if it is one.</summary>
    [Output]
    SkeletonVertex? Vertex
    {
        get
        {
            if (place.Heads is { } fragment) return new(fragment, anchor, height, IsMerging: false);
            if (branches >= 2) return new(subtree.Fragment, subtree.First, subtree.End, IsMerging: true);
            return null;
        }
    }

    [OnStart]
    void Start()
    {
        branches = place.Down.Count;
        Advance();
    }

    [OnMessage]
    void On(Size size, Port from)
    {
        Lists.Add(ref offsets, (from, nodes));
        links = links with { Children = links.Children.With(from) };
        nodes += size.Nodes;
        height = Math.Max(height, size.Height + 1);
        if (size.HasFragmentsBelow) branches++;
        Advance();
    }

    [OnMessage]
    void On(Number number)
    {
        subtree = new Subtree(number.Fragment, number.First, number.First + nodes);
        depth = number.Depth;
        EnqueueAll(new Anchor(number.First), to: place.Down);
        if (offsets is null) return;
        foreach (var (child, offset) in offsets)
            Enqueue(child, new Number(number.Fragment, number.First + offset, depth + 1));
    }

    [OnMessage]
    void On(Anchor above) => anchor = above.Number;

    void Advance()
    {
        // All children have reported when only the parent is silent, and r_i has no parent in its fragment.
        var silent = place.Inside.Count - links.Children.Count;
        var parents = place.Heads is null ? 1 : 0;
        if (silent != parents || hasReported) return;
        hasReported = true;

        if (place.Heads is { } fragment) On(new Number(fragment, 0, 0));
        foreach (var parent in place.Inside.Except(links.Children))
        {
            links = links with { Parent = parent };
            Send(parent, new Size(nodes, height, HasFragmentsBelow: branches > 0));
        }
    }
}
