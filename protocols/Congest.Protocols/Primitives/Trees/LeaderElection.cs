namespace Congest.Protocols;

/// <summary>
/// Elects a leader, builds its BFS tree and counts the nodes, by echo with extinction. Before: nothing. After: each
/// node knows its place in the tree, the tree's height, whether it spans the network, a seed that the leader has
/// drawn, and the round in which all are done. About 3h rounds.
/// </summary>
/// <remarks>
/// Every candidate starts a search, and a node follows the best that it has heard of. Only the winner's search reaches
/// everyone, so only its echo comes home.
/// </remarks>
[Protocol]
partial class LeaderElection
{
    // The width does not depend on the word, so that scaling all weights changes nothing in a run.
    const int SeedBits = 16;

    [Message] readonly record struct Explore(NodeId Leader, Count Depth);
    [Message] readonly record struct Echo(NodeId Leader, BranchSize Branch, Count Height);
    [Message]
    readonly record struct Elected(
        bool SpansAll, Count Height, BranchSize Busiest, [Bits(SeedBits)] int Seed);

    [Input] PortSet edges;

    /// <summary>The only candidate, if the nodes have agreed on one.</summary>
    [Input] NodeId? appointed;

    [Output] TreeLinks links;
    [Output] Count depth;
    [Output] Count height;
    [Output] bool spansAll;
    [Output] int seed;
    [Output] BranchSize busiest;
    BranchSize below;
    NodeId? following;
    int unanswered;
    bool hasExplored, hasEchoed;

    [Output] NodeId Leader => following ?? Id;

    [OnStart]
    void Start()
    {
        var isCandidate = appointed is null ? !HasLowerNeighbour() : appointed == Id;
        if (!isCandidate) return;
        Follow(Id, parent: null, 0);
        Advance();
    }

    [OnMessage]
    void On(Explore explore, Port from)
    {
        var isBetter = following is null || Rank(explore.Leader) < Rank(following.Value);
        if (isBetter) Follow(explore.Leader, from, explore.Depth + 1);
        if (explore.Leader == following) unanswered--;
    }

    [OnMessage]
    void On(Echo echo, Port from)
    {
        if (echo.Leader != following) return;
        links = links with { Children = links.Children.With(from) };
        below += echo.Branch;
        height = Math.Max(height, echo.Height);
        busiest = Combining.Max(busiest, echo.Branch);
        unanswered--;
    }

    [OnMessage]
    void On(Elected elected)
    {
        spansAll = elected.SpansAll;
        seed = elected.Seed;
        height = elected.Height;
        busiest = elected.Busiest;
        EnqueueAll(elected, to: links.Children);
        EndAt(Round + height - depth);
    }

    [OnRoundEnd]
    void Advance()
    {
        if (!hasExplored) SendAll(new Explore(Leader, depth), to: edges.Without(links.Parent));
        hasExplored = true;
        if (unanswered > 0 || hasEchoed) return;
        hasEchoed = true;
        if (links.Parent is { } parent) Enqueue(parent, new Echo(Leader, below + BranchSize.Of(Id, Ports), height));
        else On(new Elected(SpansAll: below.Nodes + 1 == NodeCount, height, busiest, Seed: Random.Next(1 << SeedBits)));
    }

    bool HasLowerNeighbour()
    {
        foreach (var port in edges)
        {
            if (port.Neighbour < Id) return true;
        }

        return false;
    }

    void Follow(NodeId leader, Port? parent, Count distance)
    {
        following = leader;
        links = new TreeLinks(parent, Children: []);
        depth = distance;
        height = distance;

        // What the node knew belongs to a search that has lost.
        below = default;
        busiest = default;
        unanswered = edges.Count;
        hasExplored = false;
        hasEchoed = false;
    }

    // Candidates are ranked by a one-to-one scramble of their IDs. Ranked by the IDs themselves, a mesh that is
    // numbered row by row would make each node change its mind about D times.
    static ulong Rank(NodeId id) => (ulong)id.Value * 0x9E3779B97F4A7C15;
}
