namespace Congest.Protocols;

/// <summary>Each node signals some neighbours, and learns which have signalled it. One round.</summary>
[Protocol(Words = 1)]
partial class Signal
{
    [Message] readonly record struct Here;

    [Input] PortSet to;
    [Output] PortSet senders;

    [OnStart]
    void Start() => SendAll(new Here(), to);

    [OnMessage]
    void On(Here _, Port from) => senders = senders.With(from);
}
