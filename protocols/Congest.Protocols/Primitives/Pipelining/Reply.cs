namespace Congest.Protocols;

/// <summary>
/// Before: each node knows the origin of every item that it passed up, and the root has an answer to each. After: the
/// answers are where the items started. They retrace the items' paths, so they need no address. h + k/3 rounds.
/// </summary>
[Protocol(Words = 6, FillRounds = true)]
partial class Reply<[MaxWidth(1, 3)] T> where T : struct
{
    [Message] readonly record struct Answer(Count Place, T Value);

    [Input] ReturnAddresses origins;
    [Input] IReadOnlyList<T> answers;
    List<Keyed<T>>? received;

    [Output] IReadOnlyList<Keyed<T>> Received => received.OrEmpty();

    [OnStart]
    void Start()
    {
        for (var place = 0; place < answers.Count; place++) On(new Answer(place, answers[place]));
    }

    [OnMessage]
    void On(Answer answer)
    {
        var (source, place) = origins[(int)answer.Place];
        if (source == ReturnAddress.Own) Lists.Add(ref received, new(place, answer.Value));
        else Enqueue(Ports[source], answer with { Place = place });
    }
}
