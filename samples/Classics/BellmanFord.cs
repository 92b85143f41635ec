using Congest;

namespace Classics;

/// <summary>
/// Every node learns its weighted distance from a source and its next hop towards it, in at most n rounds (Bellman,
/// 1958; Ford, 1956). A node that the source cannot reach learns neither.
/// </summary>
/// <remarks><code>
/// input: whether this node is the source
/// output: its distance, and its next hop
/// the source's distance is 0
/// repeat:
///     if the distance is new, send it to the neighbours
///     wait for offers
///     for each offer:
///         if it and the edge's weight are less than the distance, take their sum, and that edge as the next hop
/// </code></remarks>
[Protocol(Words = 1, Model = Model.BroadcastCongest)]
public partial class BellmanFord
{
    [Input] readonly bool isSource;
    [Output] Weight? distance;
    [Output] Port? parent;

    [NodeProgram]
    async NodeTask Relax()
    {
        if (isSource) distance = 0;
        Weight? sent = null;
        while (true)
        {
            if (distance is { } known && known != sent) SendAll(known);
            sent = distance;
            await AnyMessage();
            foreach (var (offer, from) in Inbox<Weight>())
            {
                if (distance is { } best && best <= offer + from.Weight) continue;
                distance = offer + from.Weight;
                parent = from;
            }
        }
    }
}
