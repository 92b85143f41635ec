namespace Congest.Protocols;

/// <summary>Each node tells some neighbours a value, and learns which told it, and what. One round.</summary>
[Protocol(Words = 6)]
partial class Tell<[MaxWidth(6)] T> where T : struct
{
    [Message] readonly record struct Mine(T Value);

    [Input] T value;
    [Input] PortSet to;
    [Output] PortMap<T?> heard;

    [OnStart]
    void Start()
    {
        heard = new(Ports);
        SendAll(new Mine(value), to);
    }

    [OnMessage]
    void On(Mine theirs, Port from) => heard[from] = theirs.Value;
}
