namespace Congest.Protocols;

/// <summary>
/// Before: each node has records, which are short runs of words. After: the root has them all, each node's in order.
/// Every edge carries six words a round. A record is passed on only when it is whole, so that none are interleaved.
/// </summary>
[Protocol(Words = 6, FillRounds = true)]
partial class RecordUpcast
{
    [Message] readonly record struct Word(Count Value, bool IsLast);

    [Input] Port? parent;
    [Input] IReadOnlyList<long[]> records;
    [Output] List<long[]> collected = [];
    PortMap<List<long>?> arriving;

    [OnStart]
    void Start()
    {
        arriving = new(Ports);
        foreach (var record in records) PassOn(record);
    }

    [OnMessage]
    void On(Word word, Port from)
    {
        var record = arriving[from] ?? [];
        arriving[from] = record;
        record.Add(word.Value);
        if (!word.IsLast) return;
        PassOn(record);
        record.Clear();
    }

    void PassOn(IReadOnlyList<long> record)
    {
        if (parent is not { } up)
        {
            collected.Add([.. record]);
            return;
        }

        for (var i = 0; i < record.Count; i++) Enqueue(up, new Word(record[i], IsLast: i == record.Count - 1));
    }
}
