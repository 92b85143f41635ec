namespace Congest.Testing.Tests;

/// <summary>What never ends fails, and what was cut short is told.</summary>
public class EndlessTests
{
    static readonly ProtocolTest Impatient = new() { Sizes = [3], StuckAfter = TimeSpan.FromMilliseconds(300) };

    [Fact]
    public void A_driver_that_never_ends_fails_by_default()
    {
        var failure = Assert.Throws<ProtocolTestException>(() => new ProtocolTest().Check(trial =>
        {
            while (true) trial.Network.Ids.Map(static _ => true).Agreed();
        }));
        Assert.StartsWith("The algorithm has not ended after 1,000,100 busy rounds", failure.Message);
        Assert.Contains("BusyRoundLimit = 1000100 }", failure.Message);
    }

    [Fact]
    public void It_is_shrunk_to_a_graph_on_which_it_is_endless_and_not_just_long()
    {
        var test = new ProtocolTest { Sizes = [20], Options = new() { BusyRoundLimit = 2000 } };
        Assert.Equal(3, Assert.Throws<ProtocolTestException>(() => test.Check(EndlessFrom3(1))).Graph.NodeCount);
        var beyondLongRuns = Assert.Throws<ProtocolTestException>(() => test.Check(EndlessFrom3(500)));
        Assert.InRange(beyondLongRuns.Graph.NodeCount, 3, 20);

        static Action<Trial> EndlessFrom3(int otherwise) => trial =>
        {
            var turns = trial.Graph.NodeCount >= 3 ? long.MaxValue : otherwise;
            for (var turn = 0L; turn < turns; turn++) Phases.Run(trial.Network, Until.Round(0));
        };
    }

    [Fact]
    public void A_node_that_loops_with_no_wait_is_named_and_stopped()
    {
        var failure = Assert.Throws<ProtocolTestException>(() => Impatient.Check(trial => Loops.Run(trial.Network)));
        Assert.StartsWith("Protocol 'Loops', node 1, round 2: Its code has run for 0.3 s", failure.Message);
        Assert.Contains("It was stopped at EndlessTests.cs, line", failure.Message);
    }

    [Fact]
    public void So_is_one_that_loops_in_a_mapping()
    {
        var failure = Assert.Throws<ProtocolTestException>(() => Impatient.Check(trial =>
            trial.Network.Ids.Map(static id => id == 2 ? Loops.Count() : 0)));
        Assert.StartsWith("A local computation at node 2: Its code has run", failure.Message);
    }

    [Fact]
    public void So_is_a_cluster_of_a_contracted_network()
    {
        var failure = Assert.Throws<ProtocolTestException>(() => Impatient.Check(trial =>
            trial.Network.Contract(parent: (Port?)null, graph =>
            {
                Loops.Run(graph.Network);
                return graph.Network.Ids;
            })));
        Assert.StartsWith("Protocol 'Loops', node 1, round 2: Its code has run", failure.Message);
    }

    [Fact]
    public void A_slow_check_is_no_stuck_node()
    {
        var once = Impatient with { Families = [Family.Standard[0]], Seeds = 1 };
        Assert.Equal(1, once.Check(trial =>
        {
            Phases.Run(trial.Network);
            Thread.Sleep(3 * once.StuckAfter);
        }));
    }

    [Fact]
    public void A_program_that_a_deadline_cut_short_is_told_of_after_later_steps()
    {
        new ProtocolTest().Check(trial =>
        {
            Phases.Run(trial.Network, Until.Round(15));
            trial.ExpectAllReturned();
        });

        var table = "";
        var failure = Assert.Throws<ProtocolTestException>(() => new ProtocolTest().Check(trial =>
        {
            using (trial.Network.Step("short")) Phases.Run(trial.Network, Until.Round(14));
            Phases.Run(trial.Network, Until.Round(15));
            table = StepTable.Format(Observer.Counts(trial.Network));
            trial.ExpectAllReturned();
        }));
        const string Sentence =
            "In short/Phases, 1 program had not returned by the deadline, round 14; it was waiting in Go";
        Assert.StartsWith(Sentence, failure.Message);
        Assert.Contains("\n" + Sentence, failure.Message);
        Assert.Contains(Sentence, table);
    }

    [Fact]
    public void A_check_that_passes_with_programs_cut_short_warns_once()
    {
        var usual = Console.Error;
        using var error = new StringWriter();
        Console.SetError(error);
        try
        {
            new ProtocolTest().Check(trial =>
            {
                using (trial.Network.Step("hasty")) Phases.Run(trial.Network, Until.Round(5));
                using (trial.Network.Step("patient")) Phases.Run(trial.Network, Until.Round(15));
            });
        }
        finally
        {
            Console.SetError(usual);
        }

        Assert.Single(error.ToString().Split('\n'), line => line.Contains("warning: In hasty/Phases"));
        Assert.DoesNotContain("patient", error.ToString());
    }

    [Fact]
    public void Collections_are_expected_item_by_item()
    {
        new ProtocolTest().Check(trial => Expect(trial, 2));
        var failure = Assert.Throws<ProtocolTestException>(() => new ProtocolTest().Check(trial => Expect(trial, 3)));
        Assert.StartsWith("At node 0, lists[7][1] is 2, but 3 was expected.", failure.Message);

        static void Expect(Trial trial, int last)
        {
            var lists = trial.Network.Ids.Map(static _ => new Dictionary<int, List<int>> { [7] = [1, 2] });
            trial.ExpectEach(lists, _ => new() { [7] = [1, last] });
        }
    }
}

[Protocol]
partial class Phases
{
    [NodeProgram]
    async NodeTask Go()
    {
        for (var phase = 0; phase < 5; phase++) await Rounds(3);
    }
}

[Protocol]
partial class Loops
{
    public static long Count()
    {
        var even = 0L;
        while (even != 1) even += 2;
        return even;
    }

    [NodeProgram]
    async NodeTask Go()
    {
        await Rounds(2);
        if (Id == 1) Count();
    }
}
