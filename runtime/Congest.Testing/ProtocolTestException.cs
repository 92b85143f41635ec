using Congest.Graphs;

namespace Congest.Testing;

/// <summary>
/// A check failed. The message shows the smallest graph found on which it does, and what was sent there.
/// </summary>
public sealed class ProtocolTestException : Exception
{
    internal ProtocolTestException(string report, Failure failure) : base(report, failure.Cause) =>
        (Graph, Options) = failure.Setup;

    /// <summary>That graph.</summary>
    public Graph Graph { get; }

    /// <summary>The options with which the check fails on it.</summary>
    public NetworkOptions Options { get; }
}
