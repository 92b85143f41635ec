namespace Congest.Protocols;

/// <summary>Each edge outside the tree gets a random label from its lower end. One round.</summary>
[Protocol]
partial class DrawLabels
{
    [Input] PortSet outside;
    [Input] int wordBits;
    [Output] PortMap<Label> labels;

    /// <summary>The XOR of the node's labels.</summary>
    [Output] Label sum;

    [OnStart]
    void Start()
    {
        labels = new(Ports);
        foreach (var port in Ports.In(outside).Where(port => Id < port.Neighbour))
        {
            On(Label.Draw(Random, wordBits), port);
            Send(port, labels[port]);
        }
    }

    [OnMessage]
    void On(Label label, Port from)
    {
        labels[from] = label;
        sum ^= label;
    }
}
