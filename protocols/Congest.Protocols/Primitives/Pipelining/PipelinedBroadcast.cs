namespace Congest.Protocols;

/// <summary>
/// Before: the root has k rows. After: every node has them, in order. h + k rounds, which the nodes know because the
/// number k goes first.
/// </summary>
[Protocol(Words = 6)]
partial class PipelinedBroadcast<[MaxWidth(6)] T> where T : struct
{
    [Message] readonly record struct Heading(Count Rows, Count LevelsBelow);
    [Message] readonly record struct Row(T Value);

    [Input] PortSet children;
    [Input] Announcement<T>? announcement;
    [Output] Table<T> table;

    [OnStart]
    void Start()
    {
        table = NewTable<T>();
        if (announcement is null) return;
        On(new Heading(announcement.Rows.Count, announcement.Height));
        if (announcement.Rows.Count > 0) WakeAt(1);
    }

    [OnMessage]
    void On(Heading heading)
    {
        EndAt(Round + heading.LevelsBelow + heading.Rows);
        EnqueueAll(heading with { LevelsBelow = heading.LevelsBelow - 1 }, to: children);
    }

    [OnWake]
    void SendNextRow()
    {
        var row = new Row(announcement!.Rows[table.Count]);
        table = table.Append(row.Value);
        EnqueueAll(row, to: children);
        if (table.Count < announcement.Rows.Count) WakeAt(Round + 1);
    }

    [OnMessage(OnePerRound = true)]
    void On(Row row)
    {
        table = table.Append(row.Value);
        if (children.Count > 0) SendAll(row, to: children);
    }
}

/// <summary>What the root of a broadcast knows: the rows, and the height of its tree.</summary>
sealed record Announcement<T>(IReadOnlyList<T> Rows, Count Height);
