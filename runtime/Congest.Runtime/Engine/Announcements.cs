namespace Congest.Engine;

/// <summary>The rounds that a partition's nodes have given to EndAt.</summary>
sealed class Announcements
{
    readonly HashSet<int> nodes = [];

    public AnnouncedEnd Summary { get; private set; } = AnnouncedEnd.None;

    public void Add(int node, long round) => Summary += new AnnouncedEnd(nodes.Add(node) ? 1 : 0, round, round);

    public void Clear()
    {
        if (nodes.Count == 0) return;
        nodes.Clear();
        nodes.TrimExcess();
        Summary = AnnouncedEnd.None;
    }
}

/// <summary>How many nodes have announced an end, and the earliest and the latest that they gave.</summary>
readonly record struct AnnouncedEnd(long Nodes, long Earliest, long Latest)
{
    public static AnnouncedEnd None => new(0, long.MaxValue, 0);

    public static AnnouncedEnd operator +(AnnouncedEnd one, AnnouncedEnd other) =>
        new(one.Nodes + other.Nodes, Math.Min(one.Earliest, other.Earliest), Math.Max(one.Latest, other.Latest));
}
