namespace Congest.Protocols;

/// <summary>
/// Before: each node has values for a few of its ports, under their indices. After: it has those that its neighbours
/// had for it, in the same way. One round.
/// </summary>
[Protocol(Words = 6)]
partial class TellSome<[MaxWidth(5)] T> where T : struct
{
    [Message] readonly record struct Yours(T Value);

    [Input] IReadOnlyList<Keyed<T>> values;
    List<Keyed<T>>? heard;

    [Output] IReadOnlyList<Keyed<T>> Heard => heard.OrEmpty();

    [OnStart]
    void Start()
    {
        for (var i = 0; i < values.Count; i++) Enqueue(Ports[(int)values[i].Key], new Yours(values[i].Value));
    }

    [OnMessage]
    void On(Yours yours, Port from) => Lists.Add(ref heard, new(from.Index, yours.Value));
}
