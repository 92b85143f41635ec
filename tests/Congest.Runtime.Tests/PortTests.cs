using Congest.Graphs;

namespace Congest.Runtime.Tests;

public partial class PortTests
{
    public enum Use { Send, Enqueue, Except, SendToSet, EnqueueToSet, Map, Join, List }

    [Protocol]
    partial class Borrow
    {
        [Message] readonly record struct Ping;

        [Input] Port? port;
        [Input] Use use;
        [Output] int heard;

        [OnStart]
        void Start()
        {
            if (port is not { } given) return;
            if (use == Use.Send) Send(given, new Ping());
            if (use == Use.Enqueue) Enqueue(given, new Ping());
            if (use == Use.Except) SendAll(new Ping(), except: given);
            if (use == Use.SendToSet) SendAll(new Ping(), to: [given]);
            if (use == Use.EnqueueToSet) EnqueueAll(new Ping(), to: [given]);
            if (use == Use.Map) Ports.ToMap(_ => 0)[given]++;
            if (use == Use.Join) SendAll(new Ping(), Ports.ToSet().With(given));
            if (use == Use.List) heard = Ports.In([given]).Count();
        }

        [OnMessage]
        void On(Ping _) => heard++;
    }

    [Theory]
    [InlineData(5)]
    [InlineData(64)]
    [InlineData(300)]
    public void A_set_agrees_with_a_sorted_set_however_it_was_made(int degree)
    {
        var ports = Observer.Read(new Network(GraphFamilies.Star(degree + 1)).Ports)[0];
        var random = new Random(degree);
        var (set, expected) = (default(PortSet), new SortedSet<int>());
        for (var step = 0; step < 400; step++)
        {
            int[] some = [.. Enumerable.Range(0, degree).Where(_ => random.Next(2) == 0).Take(random.Next(degree))];
            var other = step % 2 == 0
                ? ports.ToSet(port => some.Contains(port.Index))
                : [.. some.Select(i => ports[i])];
            var one = random.Next(degree);
            switch (random.Next(5))
            {
                case 0: set = set.With(ports[one]); expected.Add(one); break;
                case 1: set = set.Without(ports[one]); expected.Remove(one); break;
                case 2: set = set.Union(other); expected.UnionWith(some); break;
                case 3: set = set.Except(other); expected.ExceptWith(some); break;
                default: set = set.Intersect(other); expected.IntersectWith(some); break;
            }

            var same = ports.ToSet(port => expected.Contains(port.Index));
            Assert.Equal(expected.Select(index => ports[index]), set);
            Assert.Equal(ports.In(set), ports.Where(set.Contains));
            Assert.True(set == same && same == set && set.GetHashCode() == same.GetHashCode());
            Assert.Equal((expected.Count, expected.SetEquals(some)), (set.Count, set == other));
        }
    }

    [Fact]
    public void A_hub_lists_the_children_that_it_added_one_by_one() => Assert.Equal(
        Enumerable.Range(1, 20_000),
        Observer.Read(new Network(GraphFamilies.Star(20_001), new() { Threads = 2 }).FloodFromZero().Children)[0]
            .Select(port => (int)port.Neighbour));

    [Fact]
    public void A_port_of_another_node_is_refused_wherever_it_is_used()
    {
        foreach (var use in Enum.GetValues<Use>())
        {
            var network = new Network(GraphFamilies.Cycle(6), new() { Threads = 2 });
            var ports = Observer.Read(network.Ports);
            var borrowed = Observer.Assign(network, node => node == 1 ? ports[4][0] : (Port?)null);
            Assert.Equal(1, Assert.ThrowsAny<ProtocolException>(() => Borrow.Run(network, borrowed, use)).Node?.Value);
        }
    }

    [Fact]
    public void A_port_of_another_network_serves_only_if_it_leads_to_the_same_neighbour()
    {
        var port = Observer.Read(Networks.Path(3).Ports)[1][1];
        Assert.Equal([0, 0, 1], Heard(Networks.Path(3)));
        Assert.Throws<ModelViolationException>(() => Heard(new(GraphFamilies.Path(3).WithIds([2, 1, 0]))));

        int[] Heard(Network network) => Observer.Read(
            Borrow.Run(network, Observer.Assign(network, node => node == 1 ? port : (Port?)null), Use.Send).Heard);
    }
}
