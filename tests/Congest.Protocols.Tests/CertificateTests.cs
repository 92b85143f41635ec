using Congest.Graphs;
using Congest.Sequential;

namespace Congest.Protocols.Tests;

public class CertificateTests
{
    // Twice the trees that a centralised prototype took, or twice the least possible for the smaller graphs.
    public static TheoryData<string, int> Limits => new()
    {
        { "torus with one odd edge", 8 }, { "torus", 12 }, { "tours", 28 }, { "hypercube", 28 }, { "fat tree", 8 },
        { "regular", 24 }, { "halves", 16 }, { "ring of cliques", 106 },
    };

    [Theory]
    [MemberData(nameof(Limits))]
    public void The_certificate_closes_soon_where_every_node_weighs_about_lambda(string name, int trees)
    {
        var graph = EvenGraphs.Named(name);
        var lambda = NagamochiIbaraki.MinimumCut(graph).Value;
        var inNetwork = MinimumCut.NanongkaiSu(new Network(graph), new CutOptions { MaxTrees = trees });
        var onOneMachine = SequentialMinCut.Find(graph, new SequentialOptions { MaxTrees = trees });

        Assert.Equal((lambda, lambda), (inNetwork.Value.Value, inNetwork.LowerBound.Value));
        Assert.Equal((lambda, lambda), (onOneMachine.Value, onOneMachine.LowerBound));
    }

    [Fact]
    public void The_lower_bound_never_passes_lambda_where_a_slightly_lighter_cut_hides_among_the_nodes()
    {
        var hidden = 0;
        Check.Seeds(1500, seed =>
        {
            var graph = EvenGraphs.WithSlightlyLighterCut(seed);
            var lambda = Reference.MinimumCutByTrial(graph);
            if (lambda == 0) return;
            List<long> bounds = [];
            var result = MinimumCut.NanongkaiSu(
                new Network(graph, new NetworkOptions { Seed = seed }),
                new CutOptions { MaxTrees = 12, Progress = now => bounds.Add(now.LowerBound) });
            SequentialMinCut.Find(
                graph, new() { MaxTrees = 40, Seed = seed, Progress = now => bounds.Add(now.LowerBound) });

            Assert.InRange(bounds.Max(), 0, lambda);
            Check.IsRealCut(graph, result.Side, result.Value);
            if (Enumerable.Range(0, graph.NodeCount).All(node => Reference.CutWeight(graph, node.Equals) > lambda))
                hidden++;
        });
        Assert.InRange(hidden, 1000, 1500);
    }

    [Fact]
    public void Virtual_edges_are_weighed_rightly_across_many_fragments() => Check.Seeds(40, seed =>
    {
        // Dense halves with nearly as many edges between them as a node has: few trees cross that cut just once.
        var graph = GraphFamilies.WithRandomWeights(GraphFamilies.Planted(60, 8, 7, seed), 95, 105, seed);
        Check.IsWithin(1, graph, MinimumCut.NanongkaiSu(Check.NetworkOf(graph, seed)));
    });

    [Fact]
    public void A_leaf_whose_heavy_edge_faces_many_light_ones_does_not_break_the_bound_on_rounds()
    {
        // Each of 20 nodes hangs by one heavy edge from a path, and has light edges to the 2,000 nodes of that path.
        const int path = 2000, leaves = 20;
        var edges = Enumerable.Range(1, path - 1).Select(node => new Edge(node - 1, node, 10 * path)).Concat(
            from leaf in Enumerable.Range(path, leaves)
            from node in Enumerable.Range(0, path)
            select new Edge(leaf, node, node == leaf - path ? path : 1));
        var network = new Network(Graph.FromEdges(path + leaves, edges));

        Assert.Equal(2 * path - 1, MinimumCut.NanongkaiSu(network, new CutOptions { MaxTrees = 1 }).Value.Value);
        Assert.InRange(Check.RoundsOf(network, "ClassifyEdges"), 1, Math.Sqrt(path) / 4);
    }

    [Fact]
    public void A_certificate_counts_two_crossings_for_each_weighed_tree_and_one_for_the_last()
    {
        // Ten trees, and μ = 5/3.
        var certificate = new Certificate(Trees: 10, Load: 5, Weight: 3);
        Assert.Equal((12, 12), (certificate.Bound, certificate.BoundBeforeWeighing));
        certificate = certificate with { Load = 1 };
        Assert.Equal((60, 57), (certificate.Bound, certificate.BoundBeforeWeighing));
    }

    // The certificate of any further tree would count that one's crossings as if it had been weighed.
    [Fact]
    public void A_tree_is_left_unweighed_only_if_it_ends_the_search()
    {
        var unweighed = 0;
        Check.Seeds(300, seed =>
        {
            var graph = GraphFamilies.WithRandomWeights(GraphFamilies.Torus(3, 4), 3, 5, seed);
            var search = Searches.Start(graph, seed, Schedule.Certified);
            var packing = TreePacking.WithFreeLeaves(search);
            while (!search.IsOver && packing.Trees < 12)
            {
                if (packing.AddTree() is not null) continue;
                Assert.True(search.IsOver);
                unweighed++;
            }
        });
        Assert.InRange(unweighed, 50, 300);
    }

    [Fact]
    public void The_paper_schedule_frees_no_leaves()
    {
        var (certified, paper) = (new Network(GraphFamilies.Torus(4, 4)), new Network(GraphFamilies.Torus(4, 4)));
        MinimumCut.NanongkaiSu(certified);
        MinimumCut.NanongkaiSu(paper, new CutOptions { Schedule = Schedule.Paper, MaxTrees = 5 });

        Assert.True(Check.RoundsOf(certified, "free leaves") > 0);
        Assert.Equal(0, Check.RoundsOf(paper, "free leaves"));
    }
}
