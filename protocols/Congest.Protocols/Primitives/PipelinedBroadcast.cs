namespace Congest.Protocols;

/// <summary>Before: the root has k rows. After: every node has them, in order. h + k − 1 rounds.</summary>
[Protocol(Words = 6)]
partial class PipelinedBroadcast<[MaxWidth(6)] T> where T : struct, IPayload<T>
{
    [Message] readonly record struct Row(T Value);

    [Input] PortSet children;
    [Input] IReadOnlyList<T> rows;
    [Output] Table<T> table;

    [OnStart]
    void Start()
    {
        table = NewTable<T>();
        SendNextRow();
    }

    [OnWake]
    void SendNextRow()
    {
        if (table.Count < rows.Count) On(new Row(rows[table.Count]));
        if (table.Count < rows.Count) WakeAt(Round + 1);
    }

    [OnMessage]
    void On(Row row)
    {
        table = table.Append(row.Value);
        SendAll(row, to: children);
    }
}
