namespace Congest.Protocols;

/// <summary>What a node knows of its fragment, a subtree of the minimum spanning forest.</summary>
/// <param name="Id">The fragment's name, which is the ID of its root.</param>
/// <param name="Links">The node's place in the fragment.</param>
/// <param name="Outward">The node's edges that are not yet known to stay inside the fragment.</param>
readonly record struct Fragment(NodeId Id, TreeLinks Links, PortSet Outward);

/// <summary>What a node knows of the merges that a phase proposes.</summary>
/// <param name="IsSmall">Whether its fragment is low enough to take part in the phase.</param>
/// <param name="Chosen">The fragment's lightest outgoing edge, at the node that has it, which is now its root.</param>
/// <param name="Suitors">The node's edges that other fragments have chosen.</param>
readonly record struct Proposal(bool IsSmall, Port? Chosen, PortSet Suitors);
