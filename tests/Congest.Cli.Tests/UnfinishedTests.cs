using System.Text;
using static Congest.Cli.Tests.Invocation;

namespace Congest.Cli.Tests;

/// <summary>An application tells of programs that were cut short, and of a node that is stuck.</summary>
public class UnfinishedTests
{
    [Fact]
    public void Programs_that_a_deadline_cut_short_are_in_the_summary_the_JSON_and_the_page()
    {
        const string Sentence = "2 programs had not returned by the deadline, round 1; one was waiting in Compete";
        var app = new CongestApp().Add("mis", network => Luby.Run(network, Until.Round(1)).InSet);
        using var folder = new Folder();
        var graph = "a a\nb b\n";
        Assert.Contains(Sentence, Of("run mis - --report", graph, folder["page.html"], app: app).Output);
        Assert.Contains(Sentence, ReportOptionTests.DataOf(folder["page.html"])["notes"]!.ToString());

        var unfinished = Of("run mis - --json", graph, app: app).Json["steps"]![0]!["unfinished"]!;
        Assert.Equal((2, 1), ((int)unfinished["programs"]!, (int)unfinished["deadline"]!));
    }

    [Fact]
    public void A_stuck_node_is_named_while_it_runs()
    {
        using var error = new NotedStream();
        using var terminal = new Terminal(new MemoryStream("a b\n"u8.ToArray()), Stream.Null, error)
        {
            StuckAfter = TimeSpan.FromMilliseconds(200),
        };
        var app = new CongestApp().Add("slow", network => network.Ids.Map(static id => id == 1 && NotedStream.Wait()));
        Assert.Equal(0, app.Run(["run", "slow", "-"], terminal));
        Assert.Contains("at node 1: its code has run for 0.2 s", Encoding.UTF8.GetString(error.ToArray()));
    }

    // This project has no analyzers, so a node can wait here for the note about itself.
    sealed class NotedStream : MemoryStream
    {
        static readonly ManualResetEventSlim Noted = new();

        public static bool Wait() => Noted.Wait(TimeSpan.FromMinutes(1));

        public override void Flush()
        {
            if (Encoding.UTF8.GetString(ToArray()).Contains("node 1", StringComparison.Ordinal)) Noted.Set();
        }
    }
}
