using Congest.Graphs;

namespace Congest.Protocols;

/// <summary>
/// An edge of weight w keeps Binomial(w, p) copies. Its lower end draws, and tells the other. One round.
/// </summary>
[Protocol(Words = 1)]
partial class SampleEdges
{
    [Message] readonly record struct Kept(Weight Copies);

    [Input] PortMap<Weight> weights;
    [Input] double probability;
    [Output] PortMap<Weight> sample;

    [OnStart]
    void Start()
    {
        sample = new(Ports);
        foreach (var port in Ports)
        {
            if (Id > port.Neighbour) continue;
            sample[port] = Binomial.Draw(weights[port], probability, (long)Random.NextBits());
            Send(port, new Kept(sample[port]));
        }
    }

    [OnMessage]
    void On(Kept kept, Port from) => sample[from] = kept.Copies;
}
