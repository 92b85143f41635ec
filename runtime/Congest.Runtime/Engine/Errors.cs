namespace Congest.Engine;

/// <summary>Makes the exceptions that say where in a run something went wrong.</summary>
static class Errors
{
    public static ModelViolationException Violation(FaultSite site, string cause) => new($"{site}: {cause}", site);

    public static ModelViolationException Violation(string protocol, string cause) =>
        new($"Protocol '{protocol}' {cause}", new FaultSite(protocol));

    public static ProtocolException Thrown(FaultSite site, Exception cause, string place) =>
        new($"{site}: {Describe(cause)}{place}", site, cause);

    public static ProtocolException ThrownInMapping(NodeId node, Exception cause) =>
        new($"A local computation at node {node} failed: {Describe(cause)}", new FaultSite(Node: node), cause);

    static string Describe(Exception cause) => $"{cause.GetType().Name}: {cause.Message}";
}

/// <summary>Where in a run something went wrong, as far as that is one place.</summary>
readonly record struct FaultSite(string? Protocol = null, NodeId? Node = null, Port? Port = null, long? Round = null)
{
    public override string ToString() =>
        $"Protocol '{Protocol}', node {Node}, {(Port is null ? "" : $"{Port}, ")}round {Round}";
}
