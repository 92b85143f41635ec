namespace Congest.Graphs.Tests;

public class GraphPartsTests
{
    [Fact]
    public void A_part_keeps_given_ids_and_is_otherwise_numbered_afresh()
    {
        var graph = Graph.FromEdges(3, [new Edge(1, 2)]);
        var (plain, given) = (graph.LargestComponent(), graph.WithIds([7, 8, 9]).LargestComponent());
        Assert.Equal((0, "1", 8, "8"), (plain.Id(0), plain.Label(0), given.Id(0), given.Label(0)));
        Assert.Equal([0, 1, 1], graph.Components());
    }

    [Fact]
    public void The_core_is_what_repeated_removal_leaves()
    {
        var random = new Random(3);
        for (var trial = 0; trial < 300; trial++)
        {
            var graph =
                Graph.FromEdges(20, Enumerable.Range(0, 45).Select(_ => new Edge(random.Next(20), random.Next(20))));
            var k = random.Next(1, 5);
            var left = graph.Edges.ToList();
            int Degree(int node) => left.Count(edge => edge.From == node || edge.To == node);
            while (left.FindIndex(edge => Degree(edge.From) < k || Degree(edge.To) < k) is >= 0 and var at)
                left.RemoveAt(at);

            var core = graph.KCore(k);
            Assert.Equal(left.Select(edge => ($"{edge.From}", $"{edge.To}", edge.Weight)),
                core.Edges.Select(edge => (core.Label(edge.From), core.Label(edge.To), edge.Weight)));
            Assert.Equal(Enumerable.Range(0, 20).Count(node => Degree(node) > 0), core.NodeCount);
        }
    }
}
