namespace Congest.Engine;

/// <summary>Makes the exceptions that say where in a run something went wrong.</summary>
static class Faults
{
    public static ModelViolationException Violation(string protocol, NodeId node, Port? port, long round, string cause) =>
        new($"{Where(protocol, node, port, round)}: {cause}") { Protocol = protocol, Node = node, Port = port, Round = round };

    public static ModelViolationException Violation(string protocol, string cause) =>
        new($"Protocol '{protocol}' {cause}") { Protocol = protocol };

    public static ProtocolException Thrown(string protocol, NodeId node, long round, Exception cause) =>
        new($"{Where(protocol, node, null, round)}: {Describe(cause)}", cause) { Protocol = protocol, Node = node, Round = round };

    public static ProtocolException ThrownInMapping(NodeId node, Exception cause) =>
        new($"A local computation at node {node} failed: {Describe(cause)}", cause) { Node = node };

    static string Where(string protocol, NodeId node, Port? port, long round) =>
        $"Protocol '{protocol}', node {node}, {(port is null ? "" : $"{port}, ")}round {round}";

    static string Describe(Exception cause) => $"{cause.GetType().Name}: {cause.Message}";
}
