using System.Globalization;
using System.Text.Json;
using Congest.Graphs;
using Congest.Protocols;
using Congest.Reports;

namespace Congest.Cli;

/// <summary>What a building block found: lines for the summary, fields for the JSON, and marks for a report.</summary>
sealed record Findings((string Name, string Text)[] Facts, Action<Utf8JsonWriter> WriteFields, Action<Report> Draw);

/// <summary>
/// Runs the building blocks and reads their results. In a graph from a file, a node's ID is its index.
/// </summary>
sealed class BlockRun(Network network, Input input, double? leastWeight)
{
    readonly Graph graph = input.Graph;

    public Findings ElectLeader()
    {
        BfsTree.TryBuild(network, out _, out var leaders);
        var leaderOf = Observer.Read(leaders);
        int[] elected = [.. leaderOf.Distinct().Select(id => (int)id.Value)];
        return new([(elected.Length == 1 ? "Leader" : "Leaders", Show.Nodes(graph, elected))], json =>
        {
            if (elected is [var only]) json.WriteString("leader", graph.Label(only));
            json.WriteLabels("leaders", graph, elected);
        }, report => report.ShowGroups("Leader", Array.ConvertAll(leaderOf, Label)));
    }

    public Findings BuildBfsTree()
    {
        var bfs = ConnectedTree();
        var (depths, links) = (Observer.Read(bfs.Depth), Observer.Read(bfs.Links));
        return new([("Leader", Show.Text(Label(bfs.Leader))), ("Height", Show.Number(bfs.Height))], json =>
        {
            json.WriteString("leader", Label(bfs.Leader));
            json.WriteNumber("bfsHeight", bfs.Height.Value);
            json.WritePerNode("depths", graph, node => json.WriteNumberValue(depths[node].Value));
            json.WritePerNode("parents", graph,
                node => json.WriteStringValue(links[node].Parent is { } parent ? Label(parent.Neighbour) : null));
        }, report => report.ShowTree(bfs.Links.Map(static links => links.Parent)));
    }

    public Findings FindSpanningTree()
    {
        var bfs = ConnectedTree();
        var tree = SpanningForest.Minimum(bfs);
        var weight = tree.Weigh();
        var (ports, chosen) = (Observer.Read(network.Ports), Observer.Read(tree.Edges));
        List<Edge> edges = [.. Enumerable.Range(0, graph.NodeCount).SelectMany(node => ports[node]
            .Where(port => chosen[node].Contains(port) && node < port.Neighbour.Value)
            .Select(port => new Edge(node, (int)port.Neighbour.Value, port.Weight)))];
        return new([("Weight", input.Scale.Format(weight)), ("Tree edges", Show.Edges(input, edges))], json =>
        {
            json.WriteWeight("weight", input, weight);
            json.WriteEdges("treeEdges", input, edges);
            json.WriteNumber("bfsHeight", bfs.Height.Value);
        }, report => report.ShowEdges("Tree edges", edges));
    }

    public Findings LabelComponents()
    {
        // Pieces that cannot talk to each other are labelled by the election itself.
        if (BfsTree.TryBuild(network, out var bfs, out var labels))
        {
            var edges = network.Ports.Map(LeastWholeWeight(),
                static (ports, least) => ports.ToSet(port => port.Weight >= least));
            labels = Components.Of(bfs, edges).Labels;
        }
        else if (leastWeight is not null)
        {
            throw Disconnected();
        }

        var labelOf = Observer.Read(labels);
        var sizes = labelOf.CountBy(label => label).Select(component => component.Value).ToList();
        return new([("Components", Show.Number(sizes.Count)), ("Largest", Show.Count(sizes.Max(), "node"))], json =>
        {
            json.WriteNumber("components", sizes.Count);
            json.WritePerNode("labels", graph, node => json.WriteStringValue(Label(labelOf[node])));
        }, report => report.ShowGroups("Component of", Array.ConvertAll(labelOf, Label)));
    }

    public Findings WeighTreeCuts()
    {
        var bfs = ConnectedTree();
        var tree = FragmentedTree.Of(SpanningForest.Minimum(bfs));
        var cuts = OneRespectingCuts.Of(tree);
        var lightest = cuts.Lightest();
        var (side, weights) = (CutSide.Of(graph, Observer.Read(lightest.Side)), Observer.Read(cuts.Weights));
        return new([("Lightest cut", input.Scale.Format(lightest.Weight)), .. CutSummary.Describe(input, side)], json =>
        {
            json.WriteWeight("value", input, lightest.Weight);
            json.WriteSide(input, side);
            json.WriteString("root", Label(tree.Root));
            json.WritePerNode("subtreeCuts", graph, node => json.WriteRawValue(input.Scale.Format(weights[node])));
            json.WriteNumber("bfsHeight", bfs.Height.Value);
        }, report => report.ShowCut(side.Nodes));
    }

    BfsTree ConnectedTree() => BfsTree.TryBuild(network, out var tree, out _) ? tree : throw Disconnected();

    ToolException Disconnected() =>
        new($"{input.Name}: the graph is disconnected, so no tree spans it. Use --largest-component.");

    string Label(NodeId id) => graph.Label((int)id.Value);

    // The threshold is in the file's units, so it is compared with the weights as the file spells them.
    long LeastWholeWeight()
    {
        long low = 0, high = Graph.MaxTotalWeight + 1;
        while (low < high)
        {
            var middle = low + (high - low) / 2;
            if (double.Parse(input.Scale.Format(middle), CultureInfo.InvariantCulture) < leastWeight) low = middle + 1;
            else high = middle;
        }

        return low;
    }
}
