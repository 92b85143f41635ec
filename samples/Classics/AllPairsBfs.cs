using Congest;

namespace Classics;

/// <summary>
/// Every node learns its hops to every other, in at most n + D rounds (Lenzen and Peleg, 2013). All n searches run at
/// once. The nearest source goes first, so none is held up twice by the same other.
/// </summary>
/// <remarks><code>
/// output: the hops to each node
/// this node is 0 hops from itself, which is yet to be announced
/// repeat:
///     if a source is yet to be announced, send the nearest and its hops to the neighbours
///     wait a round, or for a message if nothing is left to announce
///     for each source that is heard of:
///         if it is new, or nearer than was known:
///             note its hops, which are one more than the neighbour's
///             it is yet to be announced, with these hops only
/// </code></remarks>
[Protocol(Words = 2)]
public partial class AllPairsBfs
{
    [Message] readonly record struct Reached(Count Hops, NodeId Source);

    [Output] readonly Dictionary<NodeId, Count> hops = [];

    [NodeProgram]
    async NodeTask Search()
    {
        hops[Id] = 0;
        SortedSet<(Count Hops, NodeId Source)> unannounced = [(0, Id)];
        while (true)
        {
            if (unannounced.Count > 0)
            {
                var nearest = unannounced.Min;
                unannounced.Remove(nearest);
                SendAll(new Reached(nearest.Hops, nearest.Source));
            }

            if (unannounced.Count > 0) await NextRound();
            else await AnyMessage();

            foreach (var (reached, _) in Inbox<Reached>())
            {
                var source = reached.Source;
                Count offered = reached.Hops + 1;
                if (hops.TryGetValue(source, out var known) && known <= offered) continue;
                hops[source] = offered;
                unannounced.Remove((known, source));
                unannounced.Add((offered, source));
            }
        }
    }
}
