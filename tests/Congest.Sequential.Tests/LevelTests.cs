using System.Runtime.CompilerServices;
using Congest.Graphs;
using static Congest.Graphs.GraphFamilies;

namespace Congest.Sequential.Tests;

/// <summary>The lines of Algorithm 1 on one machine, each against the paper's definition.</summary>
public class LevelTests
{
    // For ε = 1.
    static readonly double InnerEpsilon = (3 - Math.Sqrt(5)) / 4;

    [Fact]
    public void Each_tree_is_a_minimum_under_the_loads_and_the_light_edges_are_those_below_l_a()
    {
        for (var seed = 0; seed < 60; seed++)
        {
            var graph = WithRandomWeights(Planted(6, 4, 1 + seed % 4, seed), 1, 6, seed);
            var loads = graph.Edges.ToDictionary(Ends, _ => 0);
            var packing = new GreedyPacking(new ContractedGraph(graph), seed);
            for (var trees = 1; trees <= 20; trees++)
            {
                var sets = DisjointSets.Singletons(graph.NodeCount);
                var minimum = graph.Edges.OrderBy(Cost).Where(edge => sets.Join(edge.From, edge.To)).ToList();
                var tree = packing.AddTree(free: null).ToArray();
                Assert.Equal(minimum.Select(Cost), tree.Select(Cost));
                foreach (var edge in tree) loads[Ends(edge)]++;
            }

            var greatest = graph.Edges.Max(Relative);
            Assert.Equal(greatest, (double)packing.Certificate.Load / packing.Certificate.Weight);

            var expected = DisjointSets.Singletons(graph.NodeCount);
            foreach (var edge in graph.Edges.Where(edge => Relative(edge) < (1 - 2 * InnerEpsilon) * greatest))
                expected.Join(edge.From, edge.To);
            var actual = packing.ComponentsOfLightLoads(new Plan(Tolerance.Of(1), Lambda: 2, graph.TotalWeight));
            Assert.Equal(graph.Edges.Select(edge => AreJoined(expected, edge)),
                graph.Edges.Select(edge => AreJoined(actual, edge)));

            double Cost(Edge edge) => (loads[Ends(edge)] + 1.0) / edge.Weight;

            double Relative(Edge edge) => (double)loads[Ends(edge)] / edge.Weight;
        }
    }

    [Fact]
    public void Without_the_cuts_of_its_trees_it_gets_its_answer_from_the_contracted_graph()
    {
        // Six heavy triangles in a ring. A triangle weighs 2, and every node at least 6.
        var triangles = from first in Enumerable.Range(0, 6).Select(triangle => 3 * triangle)
                        from edge in new Edge[] { new(0, 1, 3), new(1, 2, 3), new(0, 2, 3), new(2, 3) }
                        select new Edge(first + edge.From, (first + edge.To) % 18, edge.Weight);
        var graph = Graph.FromEdges(18, triangles);
        bool[] oneNode = [true, .. new bool[17]];
        var algorithm = new ApproxMinCut(graph, oneNode, Tolerance.Of(1), contractsEarly: false);

        List<(ApproxMinCut.Step, long)> levels = [];
        foreach (var step in algorithm.Steps())
        {
            if (step == ApproxMinCut.Step.TreePacked) SetValue(algorithm.Lightest, long.MaxValue);
            else if (step != ApproxMinCut.Step.LevelBegun) levels.Add((step, algorithm.Lightest.Value));
        }

        Assert.Equal([(ApproxMinCut.Step.Contracted, 2), (ApproxMinCut.Step.ComponentsWeighed, 2)], levels);
        Assert.Equal(3, Cuts.SmallerSide(algorithm.Lightest.Sides()).Length);
        Assert.Equal(2, Cuts.Weigh(graph, algorithm.Lightest.Sides()));
    }

    [Fact]
    public void Lemma_4_10_where_the_components_are_few_contracting_them_takes_a_share_of_the_weight()
    {
        var contractions = 0;
        for (var seed = 0; seed < 20; seed++)
        {
            var graph = WithRandomWeights(Planted(6, 4, 1 + seed % 2, seed), 1, 2, seed);
            var plan = new Plan(Tolerance.Of(1), Reference.MinimumCut(graph), graph.TotalWeight);
            var contracted = new ContractedGraph(graph);
            var packing = new GreedyPacking(contracted, seed);
            while (packing.Certificate.Trees < plan.TreesPerLevel) packing.AddTree(free: null);
            var components = packing.ComponentsOfLightLoads(plan);
            if (plan.AreMany(components.Count, graph.NodeCount)) continue;

            contracted.Contract(components);
            Assert.InRange(contracted.Degrees.ToArray().Sum() / 2, 1, graph.TotalWeight / (1 + InnerEpsilon));
            contractions++;
        }

        Assert.InRange(contractions, 10, 20);
    }

    static (int, int) Ends(Edge edge) => (Math.Min(edge.From, edge.To), Math.Max(edge.From, edge.To));

    static bool AreJoined(DisjointSets sets, Edge edge) => sets.Find(edge.From) == sets.Find(edge.To);

    [UnsafeAccessor(UnsafeAccessorKind.Method, Name = "set_Value")]
    static extern void SetValue(LightestCut cut, long value);
}
