namespace Congest.Engine;

/// <summary>What every process needs to know of the graph, which only the first has.</summary>
readonly record struct GraphFacts(int Nodes, int Edges, Bandwidth Bandwidth, bool IsConnected)
{
    public static GraphFacts Of(Layout? layout, NetworkOptions options) => layout is { Graph: var graph }
        ? new(graph.NodeCount, graph.EdgeCount, Bandwidth.Of(graph, options), layout.IsConnected)
        : default;
}
