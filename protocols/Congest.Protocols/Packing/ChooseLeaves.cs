namespace Congest.Protocols;

/// <summary>
/// Before: some leaves bid. After: no two that are free are adjacent. In each turn, a leaf whose bid is the highest
/// around it becomes free, and its neighbours give up. Two rounds a turn.
/// </summary>
[Protocol]
partial class ChooseLeaves
{
    public const int Turns = 3;

    [Message] readonly record struct Bid(RelativeLoad Cost, [Bits(8)] int Lot);
    [Message] readonly record struct Freed;

    [Input] RelativeLoad? cost;
    [Output] bool isFree;

    /// <summary>The node's edges with a free end.</summary>
    [Output] PortSet edges;

    [NodeProgram]
    NodeTask Start() => cost is { } own ? Compete(own) : default;

    [OnMessage]
    void On(Freed _, Port from) => edges = edges.With(from);

    async NodeTask Compete(RelativeLoad own)
    {
        for (var turn = 0; turn < Turns && edges.Count == 0; turn++)
        {
            var lot = (int)(Random.NextBits() % 256);
            SendAll(new Bid(own, lot));
            await NextRound();
            isFree = IsHighest(own, lot);
            if (isFree)
            {
                edges = Ports.ToSet();
                SendAll(new Freed());
            }

            await NextRound();
        }
    }

    bool IsHighest(RelativeLoad own, int lot)
    {
        foreach (var (bid, from) in Inbox<Bid>())
        {
            if ((own, lot, Id).CompareTo((bid.Cost, bid.Lot, from.Neighbour)) < 0) return false;
        }

        return true;
    }
}
