using Congest.Graphs;

namespace Congest.Runtime.Tests;

public partial class OnePerRoundTests
{
    [Theory]
    [InlineData(Model.Congest, 1)]
    [InlineData(Model.Congest, 2)]
    [InlineData(Model.Local, 1)]
    public void A_second_message_in_one_round_stops_the_run(Model model, int threads)
    {
        // The hub's ports lie in several blocks of the mailbox, and the two senders in different ones.
        var network = new Network(GraphFamilies.Star(200), new() { Model = model, Threads = threads });
        var rounds = network.Ids.Map(static id => id == 1 || id == 199 ? 3 : (long?)null);

        var violation = Assert.Throws<ModelViolationException>(() => Knock.Run(network, rounds));

        Assert.Equal(
            (0, 199, 4), (violation.Node!.Value.Value, violation.Port!.Value.Neighbour.Value, violation.Round));
        Assert.Contains("second 'Ping'", violation.Message);
    }

    [Fact]
    public void One_message_in_each_round_is_handled()
    {
        var network = new Network(GraphFamilies.Star(9));
        var heard = Knock.Run(network, network.Ids.Map(static id => id == 0 ? null : (long?)id - 1)).Heard;
        Assert.Equal(8, Observer.Read(heard)[0]);
    }

    [Protocol]
    internal partial class Knock
    {
        [Message] readonly record struct Ping;

        [Input] long? round;
        [Output] int heard;

        [OnStart]
        void Start()
        {
            if (round is { } due) WakeAt(due);
        }

        [OnWake] void Wake() => SendAll(new Ping());

        [OnMessage(OnePerRound = true)] void On(Ping _) => heard++;
    }
}
