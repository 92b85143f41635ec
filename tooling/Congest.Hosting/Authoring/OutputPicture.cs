using Congest.Graphs;
using Congest.Reports;

namespace Congest.Hosting;

/// <summary>The first output that can colour the nodes does, and the first of ports marks edges.</summary>
static class OutputPicture
{
    public static void Draw(Report report, Graph graph, List<OutputColumn> columns, Spelling spelling)
    {
        var nodes = Enumerable.Range(0, graph.NodeCount);
        foreach (var column in columns) report.ShowOnHover(column.Name, node => spelling.ForPeople(column.At(node)));

        // Common knowledge would give every node the same colour.
        var colouring = columns.Where(column => column.Kind < OutputKind.Ports)
            .OrderBy(column => nodes.All(node => Equals(column.At(node), column.At(0)))).FirstOrDefault();
        if (colouring is { Kind: OutputKind.Number })
            report.ShowScale(colouring.Name, [.. nodes.Select(node => spelling.Number(colouring.At(node)))]);
        else if (colouring is not null)
            report.ShowGroups(colouring.Name, nodes.Select(colouring.At).Select(spelling.ForPeople).ToList());

        if (columns.Find(column => column.Kind == OutputKind.Ports) is not { } marking) return;
        report.ShowEdges($"Edges of {marking.Name}",
            from node in nodes
            from port in marking.At(node) switch { Port one => [one], IEnumerable<Port> many => many, _ => [] }
            where port.Index >= 0 && graph.Neighbours(node).BinarySearch((int)port.Neighbour.Value) >= 0
            select new Edge(node, (int)port.Neighbour.Value));
    }
}
