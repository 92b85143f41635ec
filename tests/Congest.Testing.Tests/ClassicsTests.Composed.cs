using Classics;
using Congest.Graphs;

namespace Congest.Testing.Tests;

// The algorithms that run another of the gallery's, unchanged, in a network within the network.
public partial class ClassicsTests
{
    [Fact]
    public void A_decomposition_gives_a_maximal_independent_set() => (Test with { Seeds = 3 }).Check(trial =>
    {
        var result = DecomposedMis.Of(trial.Network);
        var inSet = Observer.Read(result);
        trial.ExpectEach(result, node => !trial.Graph.Neighbours(node).ToArray().Any(other => inSet[other]));
        trial.Expect(Observer.Counts(trial.Network).TerminationCharged);
        trial.ExpectRoundsAtMost((long)(40 * Math.Pow(Math.Log2(trial.Graph.NodeCount) + 5, 2)));
    });

    [Fact]
    public void Luby_chooses_a_maximal_independent_set_of_clusters() => (Test with { Seeds = 3 }).Check(trial =>
    {
        var (centre, chosen) = ClusterLuby.Of(trial.Network, beta: 0.6);
        var centres = Observer.Read(centre);
        var inSet = Observer.Read(chosen);
        var besideChosen = trial.Graph.Edges
            .SelectMany(edge => new[] { edge, new Edge(edge.To, edge.From) })
            .Where(edge => centres[edge.From] != centres[edge.To] && inSet[edge.To])
            .Select(edge => centres[edge.From]).ToHashSet();
        trial.ExpectEach(chosen, node => !besideChosen.Contains(centres[node]));
    });

    [Fact]
    public void Luby_on_the_clusters_of_a_path_hardly_slows_as_the_path_grows()
    {
        var shorter = Rounds(1000);
        Assert.InRange(shorter, 1, 400);
        Assert.InRange(Rounds(16_000), 1, 2 * shorter);

        static long Rounds(int n)
        {
            var network = new Network(GraphFamilies.Shuffled(GraphFamilies.Path(n), seed: 1));
            var (centre, _) = ClusterLuby.Of(network, beta: 0.3);
            Assert.InRange(Observer.Read(centre).Distinct().Count(), n / 20, n / 3);
            return Observer.Counts(network).Rounds;
        }
    }

    [Fact]
    public void The_distances_from_many_sources_are_Dijkstras() =>
        (Test with { Families = Family.Standard, MaxWeight = 50, Seeds = 2 }).Check(trial =>
        {
            var graph = trial.Graph;
            int[] sources = [.. Enumerable.Range(0, graph.NodeCount).Where(node => node % 4 == 1)];
            var distances = ManySources.Distances(trial.Network, Observer.Assign(trial.Network, sources.Contains));
            Assert.Equal(sources.Length, distances.Count);
            foreach (var source in sources)
                Assert.Equal(Dijkstra(graph, source), Observer.Read(distances[graph.Id(source)]));
            trial.ExpectRoundsAtMost((sources.Length + 12) * graph.NodeCount);
        });

    [Fact]
    public void Many_sources_on_a_path_take_about_the_sum_of_their_number_and_its_length()
    {
        const int n = 200, sources = 50;
        var network = new Network(GraphFamilies.Path(n));
        ManySources.Distances(network, network.Ids.Map(static id => id < sources));

        // One after another they would take over 8,000. The BFS tree's trips are most of this.
        Assert.InRange(Observer.Counts(network).Rounds, n, 14 * n + 4 * sources);
    }
}
