using Congest.Graphs;

namespace Congest.Runtime.Tests;

public class GivenTests
{
    [Fact]
    public void A_fact_takes_no_round_and_is_named_in_the_counts_of_every_rank() => InProcessCluster.Run(3, cluster =>
    {
        // A path of five nodes, with two more leaves on its second.
        var graph = Graph.FromEdges(7, [new(0, 1, 3), new(1, 2, 9), new(2, 3), new(3, 4), new(1, 5), new(1, 6)])
            .WithIds([4, 8, 15, 42, 16, 23, 0]);
        var network = new Network(cluster.Rank == 0 ? graph : Graph.FromEdges(0, []), new() { Cluster = cluster });
        var given = network.Given;
        Assert.Empty(Observer.Counts(network).Given);

        Assert.Equal(4, given.MaxDegree.Value);
        Assert.Equal(["MaxDegree"], Observer.Counts(network).Given);
        Assert.Equal((42, 9, 4), (given.MaxId.Value, given.MaxWeight.Value, given.Diameter.Value));
        Assert.Equal(["Diameter", "MaxDegree", "MaxId", "MaxWeight"], Observer.Counts(network).Given);
        Assert.Equal(0, Observer.Counts(network).Rounds);
        return 0;
    });

    [Fact]
    public void One_node_has_facts_of_0_and_a_disconnected_network_no_diameter()
    {
        var alone = Networks.Path(1).Given;
        Assert.Equal((0, 0, 0), (alone.MaxDegree.Value, alone.MaxWeight.Value, alone.Diameter.Value));
        Assert.Throws<InvalidOperationException>(() => new Network(Graph.FromEdges(2, [])).Given.Diameter);
    }

    [Theory]
    [InlineData("algorithm")]
    [InlineData("protocol")]
    [InlineData("mapping")]
    public void Any_use_of_the_shared_hash_counts_as_given(string user) => InProcessCluster.Run(2, cluster =>
    {
        var network = Networks.Path(6, new() { Cluster = cluster });
        network.FloodFromZero();
        network.Random.Map(static random => random.NextBool());
        Assert.Empty(Observer.Counts(network).Given);

        if (user == "algorithm") _ = network.SharedHash;
        else if (user == "protocol") LoneHasher.Run(network);
        else network.Random.Zip(network.Ids, static (random, id) => id == 5 ? random.SharedHash.Of(1) : 0);
        Assert.Equal(["SharedHash"], Observer.Counts(network).Given);
        return 0;
    });

    [Fact]
    public void A_mapping_draws_afresh_at_each_node_and_depends_on_the_seed_alone()
    {
        var draws = Draws(new() { Seed = 1 });
        Assert.Equal(2 * 300, draws.Distinct().Count());
        Assert.InRange(draws.Average(), 0.45, 0.55);
        Assert.Equal(draws, Draws(new() { Seed = 1, Threads = 3 }));
        Assert.Equal(draws, InProcessCluster.Run(2, cluster => Draws(new() { Seed = 1, Cluster = cluster }))[1]);
        Assert.Empty(draws.Intersect(Draws(new() { Seed = 2 })));

        static double[] Draws(NetworkOptions options)
        {
            var network = Networks.Path(300, options);
            var first = network.Random.Map(static random => random.NextDouble());
            var second = network.Random.Map(static random => random.NextDouble());
            return [.. Observer.Read(first), .. Observer.Read(second)];
        }
    }
}
