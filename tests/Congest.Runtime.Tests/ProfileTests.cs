using Congest.Graphs;

namespace Congest.Runtime.Tests;

public partial class ProfileTests
{
    const int Nodes = 10, Megabyte = 1 << 20;

    [Fact]
    public void Allocation_goes_to_the_step_that_made_it_or_between_the_steps()
    {
        var network = new Network(GraphFamilies.Path(Nodes));
        Assert.Throws<InvalidOperationException>(() => Observer.Profile(network));
        Observer.StartProfile(network);
        network.Ids.Map(static _ => new byte[Megabyte]);
        using (network.Step("outer"))
        {
            Hoard.Run(network);
            Hoard.Run(network);
        }

        // Other tests allocate too, so there is no bound from above.
        var profile = Observer.Profile(network);
        var (name, usage) = Assert.Single(profile.Steps);
        Assert.Equal(Assert.Single(Observer.Counts(network).Steps).Name, name);
        Assert.True(usage.AllocatedBytes >= 2 * Nodes * Megabyte);
        Assert.True(profile.Between.AllocatedBytes >= Nodes * Megabyte);
    }

    [Protocol]
    partial class Hoard
    {
        [Output] byte[] held = [];

        [OnStart]
        void Start() => held = new byte[Megabyte];
    }
}
