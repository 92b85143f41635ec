using Congest;

namespace Classics;

/// <summary>
/// A network decomposition (Linial and Saks, 1993): clusters in O(log n) colours, where no two of one colour touch, and
/// each lies within O(log n) hops of its centre. The hops may leave the cluster. It takes O(log² n) rounds with high
/// probability.
/// </summary>
/// <remarks><code>
/// output: a colour, and the centre of a cluster
/// B is log₂ n + 1
/// for each colour in turn, among the nodes that have none:
///     draw a radius: the number of heads before the first tail, up to B
///     for B rounds, pass on the greatest ID heard of; this node's own sets out when as many are left as its radius
///     the greatest ID that has arrived is the centre
///     if it was here before the last round, all neighbours have heard of it too: take this colour, and stop
/// </code></remarks>
[Protocol(Words = 1, Model = Model.BroadcastCongest)]
public partial class LinialSaks
{
    [Output] Count colour;
    [Output] NodeId centre;
    NodeId? greatest;

    /// <summary>B, the greatest radius, and the rounds that each colour takes.</summary>
    public static int MaxRadius(long nodes) => (int)Math.Ceiling(Math.Log2(nodes)) + 1;

    /// <summary>
    /// A node takes each colour with a probability of at least 1/4. So any is left without one of this many with a
    /// probability below 1/1000n.
    /// </summary>
    public static int Colours(long nodes) => (int)Math.Ceiling(Math.Log(1000.0 * nodes * nodes, 4.0 / 3));

    [NodeProgram]
    async NodeTask Decompose()
    {
        while (!await TryJoin()) colour += 1;
    }

    async NodeTask<bool> TryJoin()
    {
        var radius = 0;
        while (radius < MaxRadius(NodeCount) && Random.NextBool()) radius++;

        greatest = null;
        NodeId? passedOn = null;
        var roundsLeft = MaxRadius(NodeCount);
        do
        {
            if (roundsLeft == radius) Hear(Id);
            if (greatest is { } news && news != passedOn) SendAll(news);
            passedOn = greatest;
            await NextRound();
            foreach (var (id, _) in Inbox<NodeId>()) Hear(id);
            roundsLeft--;
        }
        while (roundsLeft > 0);

        if (radius == 0) Hear(Id);
        centre = greatest!.Value;
        return centre == passedOn;
    }

    void Hear(NodeId id)
    {
        if (greatest is not { } known || id > known) greatest = id;
    }
}
