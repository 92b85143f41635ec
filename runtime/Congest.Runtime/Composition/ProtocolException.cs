namespace Congest;

/// <summary>A node's code failed. The network runs nothing more.</summary>
public class ProtocolException : Exception
{
    internal ProtocolException(string message, Exception? cause = null) : base(message, cause) { }

    /// <summary>The protocol that was running, if one was.</summary>
    public string? Protocol { get; internal init; }

    /// <summary>The node at fault, if it was one node.</summary>
    public NodeId? Node { get; internal init; }

    /// <summary>The port to which the node was sending, if it was.</summary>
    public Port? Port { get; internal init; }

    /// <summary>The round of the protocol in which the node acted.</summary>
    public long? Round { get; internal init; }
}

/// <summary>A protocol or an algorithm did what the model does not allow.</summary>
public sealed class ModelViolationException : ProtocolException
{
    internal ModelViolationException(string message) : base(message) { }
}
