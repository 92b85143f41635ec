namespace Congest.Protocols;

/// <summary>
/// Keeps each unit of weight with some probability and gives it a random layer. Both ends of an edge learn the first
/// layer in which it has a unit, or the number of layers if it has none. One round.
/// </summary>
[Protocol(Words = 1)]
partial class DrawLayers
{
    [Message] readonly record struct Layer(Count First);

    [Input] double probability;
    [Input] int layers;
    [Output] PortMap<Count> firstLayer;

    [OnStart]
    void Start()
    {
        firstLayer = new(Ports);
        foreach (var port in Ports)
        {
            if (Id > port.Neighbour) continue;
            firstLayer[port] = Draw(port.Weight);
            Send(port, new Layer(firstLayer[port]));
        }
    }

    [OnMessage]
    void On(Layer layer, Port from) => firstLayer[from] = layer.First;

    // Give each unit a uniform number, kept if below p and layered by its size. The least of w such numbers is
    // 1 − e^(−x) for an exponential x of mean 1/w, which is x itself to within rounding when x is tiny.
    long Draw(Weight weight)
    {
        if (weight == 0) return layers;
        var exponential = -Math.Log(1 - Random.NextDouble()) / weight.Value;
        var least = exponential < 1e-8 ? exponential : 1 - Math.Exp(-exponential);
        return (long)Math.Min(layers, least / probability * layers);
    }
}
