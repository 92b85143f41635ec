using System.Collections;

namespace Congest.Engine;

/// <summary>The rounds that a partition's nodes have given to EndAt.</summary>
sealed class Announcements(int nodes)
{
    readonly BitArray hasAnnounced = new(nodes);

    public AnnouncedEnd Summary { get; private set; } = AnnouncedEnd.None;

    public void Add(int node, long round)
    {
        Summary += new AnnouncedEnd(hasAnnounced[node] ? 0 : 1, round, round);
        hasAnnounced[node] = true;
    }

    /// <summary>A node that has crashed need not announce anything.</summary>
    public void Excuse(int node)
    {
        Summary += AnnouncedEnd.None with { Nodes = hasAnnounced[node] ? 0 : 1 };
        hasAnnounced[node] = true;
    }
}

/// <summary>How many nodes have announced an end, and the earliest and the latest that they gave.</summary>
readonly record struct AnnouncedEnd(long Nodes, long Earliest, long Latest)
{
    public static AnnouncedEnd None => new(0, long.MaxValue, 0);

    public static AnnouncedEnd operator +(AnnouncedEnd one, AnnouncedEnd other) =>
        new(one.Nodes + other.Nodes, Math.Min(one.Earliest, other.Earliest), Math.Max(one.Latest, other.Latest));
}
