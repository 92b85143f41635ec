namespace Congest.Protocols;

/// <summary>
/// Lets a packing spend as many rounds as gathering would take. So a run that then gathers has taken about twice the
/// rounds of the better way at most. All that it counts is common knowledge.
/// </summary>
sealed class PackingBudget(CutSearch search, TreePacking packing)
{
    readonly long start = search.Network.Clock;

    /// <summary>About how many rounds it would take to gather now.</summary>
    public long Gathering { get; set; } = Protocols.Gathering.Rounds(search);

    public long Spent => search.Network.Clock - start;

    public long RoundsPerTree => packing.Trees > 0 ? Spent / packing.Trees : ExpectedForTree;

    public bool AllowsAnotherTree => Spent + RoundsPerTree < Gathering;

    // A little above what meshes and expanders take, since a first tree that is too dear cannot be undone.
    long ExpectedForTree => 30 + 15 * search.Bfs.Height + (long)(9 * Math.Sqrt(search.Network.NodeCount));

    /// <summary>Whether gathering in this many rounds would save more than a tree takes.</summary>
    public bool FallsByATree(long gathering) => Gathering - gathering > RoundsPerTree;
}
