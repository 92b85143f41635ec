using Congest.Graphs;

namespace Congest.Runtime.Tests;

/// <summary>
/// A deterministic protocol whose output depends on all that a node can see: its ports with their indices and weights,
/// n, and each message with its round. It sends in every way that there is.
/// </summary>
[Protocol(Words = 3)]
partial class Gossip
{
    public const int Deadline = 7;

    [Message] readonly record struct Rumour([Bits(8)] int Value, NodeId? Teller);
    [Message] readonly record struct Nod;

    [Input] long salt;
    [Output] long hash;
    Port? last;

    [OnStart]
    void Start()
    {
        Mix(salt + Id + 1000 * NodeCount);
        foreach (var port in Ports) Mix(port.Index + 7 * port.Weight + 11 * Ports[port.Index].Neighbour);
        if (hash % 3 != 0) SendAll(Next());
        WakeAt(1 + hash % 4);
    }

    [OnMessage]
    void On(Rumour rumour, Port from)
    {
        Mix(rumour.Value + (rumour.Teller ?? 0) + Round * from.Index + from.Neighbour);
        last = from;
    }

    [OnMessage] void On(Nod _, Port from) => Mix(Round + from.Index);

    [OnRoundEnd]
    void Tell()
    {
        if (Round >= Deadline - 1) return;
        if (hash % 4 == 0) SendAll(Next(), except: last);
        else if (hash % 4 == 1) SendAll(Next(), to: Ports.ToSet(port => port.Index % 2 == 0));
        else if (hash % 4 == 2) EnqueueAll(Next());
        if (last is { } port) Send(port, new Nod());
    }

    public static PerNode<long> On(Network network, long salt = 0) => Run(network, salt, Until.Round(Deadline)).Hash;

    /// <summary>Graphs with hubs, leaves and weights, whose IDs are not their indices.</summary>
    public static Graph RandomGraph(int seed)
    {
        var graph = (seed % 4) switch
        {
            0 => GraphFamilies.Star(150),
            1 => GraphFamilies.RandomTree(30, seed),
            _ => GraphFamilies.RandomConnected(25, 70, seed),
        };
        return GraphFamilies.WithScatteredIds(GraphFamilies.WithRandomWeights(graph, 0, 9, seed), seed);
    }

    Rumour Next() => new((int)(hash % 256), hash % 5 == 0 ? null : Id);

    void Mix(long value) => hash = (hash * 31 + value % 1_000_003) % 1_000_000_007;
}
