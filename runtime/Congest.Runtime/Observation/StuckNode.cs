namespace Congest;

/// <summary>A node whose code has run for a long time without returning or waiting.</summary>
/// <param name="Id">The node.</param>
/// <param name="Protocol">The protocol, or null if the node is in a mapping or a computed output.</param>
/// <param name="Round">The round of that protocol.</param>
public readonly record struct StuckNode(NodeId Id, string? Protocol, long Round)
{
    /// <summary>Such as "Protocol 'Luby', node 3, round 2".</summary>
    public override string ToString() => Protocol is null
        ? $"A local computation at node {Id}"
        : new Engine.FaultSite(Protocol, Id, Round: Round).ToString();
}
