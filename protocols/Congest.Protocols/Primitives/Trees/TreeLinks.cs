namespace Congest.Protocols;

/// <summary>One node's place in a rooted tree.</summary>
/// <param name="Parent">The port to its parent; null at the root.</param>
/// <param name="Children">The ports to its children.</param>
public readonly record struct TreeLinks(Port? Parent, PortSet Children)
{
    /// <summary>Whether the node is the root.</summary>
    public bool IsRoot => Parent is null;

    /// <summary>The ports to its parent and its children.</summary>
    public PortSet Edges => Children.With(Parent);
}
