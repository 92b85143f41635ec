using Congest.Graphs;

namespace Congest.Runtime.Tests;

public class ContractTests
{
    public static TheoryData<int> Seeds => [.. Enumerable.Range(0, 24)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Every_member_learns_what_its_cluster_outputs_on_the_graph_built_by_hand(int seed)
    {
        var graph = Gossip.RandomGraph(seed);
        var forest = new RandomForest(graph, seed);
        var network = new Network(graph, new() { Words = 3, Threads = 1 + seed % 3 });

        var hashes = network.Contract(
            forest.Parents(network), clusters => Gossip.On(clusters.Network), Until.Round(5000), forest.Roots.Count);

        var expected = Observer.Read(Gossip.On(new Network(forest.Contracted())));
        Assert.Equal(forest.ClusterOf.Select(cluster => expected[cluster]), Observer.Read(hashes));
        Assert.Equal(5000, network.Clock);
    }

    [Fact]
    public void A_cluster_has_its_roots_values_and_the_hosts_n()
    {
        var graph = GraphFamilies.Grid(4, 5);
        var forest = new RandomForest(graph, seed: 3);
        var network = new Network(graph);
        var odd = network.Ids.Map(
            static id => (Half: id / -2.0, IsOdd: id % 2 == 1 ? true : (bool?)null, Minus: (int)-id));

        var learnt = network.Contract(forest.Parents(network), clusters =>
            clusters.FromRoots(odd).Map(clusters.Network.NodeCount, static (own, count) => (own, count)));

        var atRoots = Observer.Read(odd);
        Assert.Equal(
            forest.ClusterOf.Select(cluster => (atRoots[forest.Roots[cluster]], (Count)20)), Observer.Read(learnt));
    }

    [Theory]
    [InlineData(2)]
    [InlineData(3)]
    public void They_nest_and_give_the_same_run_on_threads_and_ranks(int ways)
    {
        var graph = Gossip.RandomGraph(6);
        var forest = new RandomForest(graph, seed: 1);
        var alone = Run(new());
        Assert.Equal(alone, Run(new() { Threads = ways }));
        Assert.All(
            InProcessCluster.Run(ways, cluster => Run(new() { Cluster = cluster })), rank => Assert.Equal(alone, rank));

        var expected = Observer.Read(Gossip.On(new Network(forest.Contracted()), salt: 2));
        Assert.StartsWith(string.Join(' ', forest.ClusterOf.Select(cluster => expected[cluster])), alone);

        string Run(NetworkOptions options)
        {
            var network = new Network(graph, options);
            var parents = forest.Parents(network);
            var log = Log.Of(network);
            var hashes = network.Together(2, (copy, index) => Whole(copy).Contract(
                parents,
                clusters =>
                    clusters.Network.Together(3, (inner, salt) => Gossip.On(Whole(inner), salt), Until.Round(20))[2],
                count: forest.Roots.Count));
            return string.Join(' ', Observer.Read(hashes[1])) + string.Join('\n', log);
        }

        static Network Whole(Network network) => network.Subgraph(network.Ports.Map(static ports => ports.ToSet()));
    }

    [Fact]
    public void A_virtual_round_goes_down_across_and_up()
    {
        // Two paths of height 4, joined at their deepest nodes.
        static long Rounds(int innerRounds)
        {
            var network = Networks.Path(10);
            var parents = network.Ids.Zip(network.Ports, static (id, ports) =>
                id == 0 || id == 9 ? (Port?)null : ports[id < 5 ? 0 : 1]);
            network.Contract(parents, clusters => Flood.Run(clusters.Network, false, Until.Round(innerRounds)).Depth);
            return Observer.Counts(network).Rounds;
        }

        Assert.Equal(10 * (2 * 4 + 1), Rounds(13) - Rounds(3));
    }

    [Fact]
    public void A_root_that_does_not_know_of_the_end_leaves_the_result_uncharged()
    {
        var network = Networks.Path(5);
        network.Contract((Port?)null, clusters => Flood.Run(clusters.Network, true).Depth, Until.Round(100));
        Assert.False(Observer.Counts(network).TerminationCharged);
    }

    [Fact]
    public void What_cannot_be_right_is_refused()
    {
        static string Refusal<TException>(Action<Network> run) where TException : Exception =>
            Assert.Throws<TException>(() => run(Networks.Path(3))).Message;

        Assert.Contains("cycle", Refusal<ModelViolationException>(network =>
            network.Contract(network.Ports.Map(static ports => (Port?)ports[0]), clusters => clusters.Network.Ids)));
        Assert.Contains("count: 2", Refusal<ModelViolationException>(network =>
            network.Contract((Port?)null, clusters => clusters.Network.Ids, count: 2)));
        Assert.Contains("Neighbour", Refusal<ArgumentException>(network =>
            network.Contract((Port?)null, clusters => clusters.Network.Ports.Map(static ports => (Port?)ports[0]))));
        Assert.Contains("FromRoots", Refusal<ArgumentException>(network =>
            network.Contract((Port?)null, clusters => clusters.Network.Ids.Zip(network.Ids, static (one, _) => one))));
    }

    /// <summary>
    /// A forest made by one machine. By its seed, the trees are anything from single nodes to the whole graph.
    /// </summary>
    sealed class RandomForest
    {
        readonly Graph graph;
        readonly int[] parent;

        public RandomForest(Graph graph, int seed)
        {
            this.graph = graph;
            var random = new Random(seed);
            var share = new[] { 0, 0.1, 0.3, 0.6, 1 }[seed % 5];
            Roots = [.. Enumerable.Range(0, graph.NodeCount).Where(node => node == 1 || random.NextDouble() < share)];
            parent = [.. Enumerable.Repeat(-1, graph.NodeCount)];
            ClusterOf = [.. Enumerable.Range(0, graph.NodeCount).Select(node => Roots.IndexOf(node))];
            Queue<int> pending = new(Roots);
            while (pending.TryDequeue(out var node))
            {
                foreach (var next in graph.Neighbours(node))
                {
                    if (ClusterOf[next] >= 0) continue;
                    ClusterOf[next] = ClusterOf[node];
                    parent[next] = node;
                    pending.Enqueue(next);
                }
            }
        }

        public List<int> Roots { get; }

        public int[] ClusterOf { get; }

        public PerNode<Port?> Parents(Network network) => Observer
            .Assign(network, node => parent[node] < 0 ? -1 : graph.Id(parent[node]))
            .Zip(network.Ports, static (id, ports) =>
                ports.Cast<Port?>().FirstOrDefault(port => port!.Value.Neighbour == id));

        public Graph Contracted()
        {
            var edges = graph.Edges
                .Where(edge => ClusterOf[edge.From] != ClusterOf[edge.To])
                .Select(edge => new Edge(ClusterOf[edge.From], ClusterOf[edge.To], edge.Weight));
            return Graph.FromEdges(Roots.Count, edges).WithIds(Roots.Select(graph.Id));
        }
    }
}
