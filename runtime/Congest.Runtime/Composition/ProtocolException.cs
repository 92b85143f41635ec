using Congest.Engine;

namespace Congest;

/// <summary>A node's code failed. The network runs nothing more.</summary>
public class ProtocolException : Exception
{
    internal ProtocolException(string message, FaultSite site, Exception? cause = null) : base(message, cause) =>
        Site = site;

    /// <summary>The protocol that was running, if one was.</summary>
    public string? Protocol => Site.Protocol;

    /// <summary>The node at fault, if it was one node.</summary>
    public NodeId? Node => Site.Node;

    /// <summary>The port to which the node was sending, if it was.</summary>
    public Port? Port => Site.Port;

    /// <summary>The round of the protocol in which the node acted.</summary>
    public long? Round => Site.Round;

    internal FaultSite Site { get; }
}

/// <summary>A protocol or an algorithm did what the model does not allow.</summary>
public sealed class ModelViolationException : ProtocolException
{
    internal ModelViolationException(string message, FaultSite site = default) : base(message, site) { }
}
