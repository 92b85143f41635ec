namespace Congest.Runtime.Tests;

/// <summary>The checks of bandwidth at their very limits, by every way of sending. A word has 8 bits here.</summary>
public partial class LimitTests
{
    // One word and 16 flags, less the two for termination.
    const int UsableBits = 22;

    public enum Way { Send, SendAll, SendToSet, Enqueue }

    [Fact]
    public void An_edge_carries_its_last_bit_and_no_more()
    {
        var network = Networks.Path(2);
        Ticks.Run(network, count: UsableBits, queued: false);
        Assert.Equal(UsableBits, Observer.Counts(network).MaxEdgeBits);
        Assert.Throws<ModelViolationException>(() => Ticks.Run(network, count: UsableBits + 1, queued: false));
    }

    [Fact]
    public void A_queue_that_fills_its_rounds_waits_when_the_edge_is_full()
    {
        var network = Networks.Path(2);
        Ticks.Run(network, count: 2 * UsableBits + 1, queued: true);
        Assert.Equal((3, UsableBits), (Observer.Counts(network).Rounds, Observer.Counts(network).MaxEdgeBits));
    }

    [Theory]
    [InlineData(Way.Send)]
    [InlineData(Way.SendAll)]
    [InlineData(Way.SendToSet)]
    [InlineData(Way.Enqueue)]
    public void A_field_holds_its_last_value_and_no_more(Way way)
    {
        Send(new(Word: 255, Unsigned: 7, Signed: 3, Wide: 32_767));
        Send(new(Word: 0, Unsigned: 0, Signed: -4, Wide: -32_768));

        Fields[] beyond =
            [new(Word: 256), new(Unsigned: 8), new(Signed: 4), new(Signed: -5), new(Wide: 32_768), new(Wide: -32_769)];
        Assert.All(beyond, fields => Assert.Throws<ModelViolationException>(() => Send(fields)));

        void Send(Fields fields) =>
            Assert.Equal([fields, fields], Observer.Read(OneMessage.Run(Networks.Path(2), fields, way).Heard));
    }

    [Message]
    internal readonly partial record struct Fields(
        Count Word = default,
        [Bits(3)] int Unsigned = 0,
        [Bits(3, AllowNegative = true)] int Signed = 0,
        [Words(2, AllowNegative = true)] long Wide = 0);

    [Protocol]
    internal sealed partial class OneMessage
    {
        [Input] Fields fields;
        [Input] Way way;
        [Output] Fields heard;

        [OnStart]
        void Start()
        {
            if (way == Way.Send) Send(Ports[0], fields);
            else if (way == Way.SendAll) SendAll(fields);
            else if (way == Way.SendToSet) SendAll(fields, to: Ports.ToSet());
            else Enqueue(Ports[0], fields);
        }

        [OnMessage]
        void On(Fields theirs) => heard = theirs;
    }

    /// <summary>Sends some messages of one bit in round 0.</summary>
    [Protocol(Words = 1, FillRounds = true)]
    internal sealed partial class Ticks
    {
        [Message] readonly record struct Tick;

        [Input] int count;
        [Input] bool queued;
        [Output] int heard;

        [OnStart]
        void Start()
        {
            for (var sent = 0; sent < count; sent++)
            {
#pragma warning disable CG0022 // It is meant to overfill the edge.
                if (queued) Enqueue(Ports[0], new Tick());
                else Send(Ports[0], new Tick());
#pragma warning restore CG0022
            }
        }

        [OnMessage]
        void On(Tick _) => heard++;
    }
}
