namespace Congest.Engine;

/// <summary>What an edge of the host is to the cluster of the node at one end.</summary>
enum LinkRole : byte
{
    /// <summary>It joins two members of one cluster, outside its tree.</summary>
    Unused,

    /// <summary>It leads to another cluster. Where copies are carried, every edge does.</summary>
    Across,

    Child,
    Parent,
}

/// <summary>One end of an edge of the host, as a stream of bits each way.</summary>
sealed class Link(Port port)
{
    public Port Port => port;

    public LinkRole Role { get; set; }

    /// <summary>The address of the inner node that the other end belongs to.</summary>
    public long FarAddress { get; set; }

    public BitQueue Incoming { get; } = new();

    public BitQueue Outgoing { get; } = new();

    /// <summary>Whether the end mark of the current virtual round has been read.</summary>
    public bool HasMarked { get; set; }
}
