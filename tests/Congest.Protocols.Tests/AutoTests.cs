using Congest.Graphs;

namespace Congest.Protocols.Tests;

public class AutoTests
{
    [Fact]
    public void It_is_exact_whether_it_packs_or_gathers_or_does_both()
    {
        HashSet<(bool Packed, bool Gathered)> seen = [];
        Check.Seeds(120, seed =>
        {
            var graph = seed % 3 > 0
                ? RandomGraphs.Any(seed, 40)
                : Weighted(GraphFamilies.Planted(50, 40, 1 + seed / 4, seed), seed);
            var network = Check.NetworkOf(graph, seed);
            var result = MinimumCut.Auto(network);

            Check.IsWithin(1, graph, result);
            Assert.Equal(result.Value, result.LowerBound);
            if (result.Value > 0) seen.Add((result.Trees > 0, Check.RoundsOf(network, "gather") > 0));
        });
        Assert.Equal(3, seen.Count);
    }

    [Fact]
    public void It_leaves_out_the_edges_that_lie_in_no_lighter_cut() => Check.Seeds(6, seed =>
    {
        // Heavy cliques, and so many light edges between them that the trees cannot finish first. The leader hangs
        // by one edge, which all that is gathered has to cross.
        const int size = 40, cliques = 3;
        var random = new Random(seed);
        var inside = from clique in Enumerable.Range(0, cliques)
                     from edge in GraphFamilies.Complete(size).Edges
                     select new Edge(clique * size + edge.From, clique * size + edge.To, 10_000);
        var between = Enumerable.Range(0, 60).Select(at => new Edge(
            at % cliques * size + random.Next(size), (at + 1) % cliques * size + random.Next(size), random.Next(5, 9)));
        var graph = Graph.FromEdges(size * cliques + 1, inside.Concat(between)
            .Select(edge => edge with { From = edge.From + 1, To = edge.To + 1 }).Append(new Edge(0, 1, 10_000)));
        var (auto, gather) = (Check.NetworkOf(graph, seed), Check.NetworkOf(graph, seed));

        Check.IsWithin(1, graph, MinimumCut.Auto(auto));
        MinimumCut.Gather(gather);
        Assert.InRange(Check.RoundsOf(auto, "RecordUpcast"), 1, Check.RoundsOf(gather, "RecordUpcast") / 4);
    });

    [Fact]
    public void It_keeps_the_edges_of_a_minimum_cut_that_every_tree_crosses_twice() => Check.Seeds(4, seed =>
    {
        // Four heavy cliques stand in a ring. Two opposite links are single edges of 5,000, which every tree takes. The
        // other two are 50 edges of 102 each. So the trees find a cut of 10,100, and only gathering finds 10,000.
        const int size = 40, heavy = 1_000_000;
        var inside = from clique in Enumerable.Range(0, 4)
                     from edge in GraphFamilies.Complete(size).Edges
                     select new Edge(Node(clique, edge.From), Node(clique, edge.To), heavy);
        var bundles = from clique in (int[])[0, 2]
                      from at in Enumerable.Range(0, 50)
                      select new Edge(Node(clique, at % size), Node(clique + 1, at / 2), 102);
        Edge[] singles = [new(Node(1, 0), Node(2, 0), 5000), new(Node(3, 0), Node(0, 0), 5000), new(0, 1, heavy)];
        var network = Check.NetworkOf(Graph.FromEdges(4 * size + 1, [.. inside, .. bundles, .. singles]), seed);

        var result = MinimumCut.Auto(network);
        Assert.Equal((10_000, 1), (result.Value.Value, result.Levels));

        static int Node(int clique, int member) => 1 + clique * size + member;
    });

    [Theory]
    [InlineData("torus with one odd edge")]
    [InlineData("hypercube")]
    [InlineData("fat tree")]
    [InlineData("halves")]
    [InlineData("planted")]
    public void It_takes_little_more_than_twice_the_rounds_of_the_better_way(string name)
    {
        var graph = name == "planted" ? GraphFamilies.Planted(2000, 16, 3, seed: 1) : EvenGraphs.Named(name);
        var better = Math.Min(Rounds(MinimumCut.NanongkaiSu), Rounds(MinimumCut.Gather));
        Assert.InRange(Rounds(MinimumCut.Auto), better, 2.3 * better);

        long Rounds(Func<Network, CutOptions?, CutResult> algorithm)
        {
            var network = new Network(graph);
            algorithm(network, null);
            return Observer.Counts(network).Rounds;
        }
    }

    [Fact]
    public void The_nodes_know_about_how_long_gathering_takes() => Check.Seeds(60, seed =>
    {
        var graph = seed % 2 == 0
            ? GraphFamilies.Regular(200, 4 + seed, seed)
            : RandomGraphs.Sparse(new(seed), 300, 30 * seed);
        var (network, expected) = (new Network(graph), 0L);
        MinimumCut.Gather(network, new CutOptions { Progress = now => expected = now.GatheringRounds });
        Assert.InRange(Check.RoundsOf(network, "gather"), 0.7 * expected, 1.3 * expected);
    });

    static Graph Weighted(Graph graph, int seed) => GraphFamilies.WithRandomWeights(graph, 8, 10, seed);
}
