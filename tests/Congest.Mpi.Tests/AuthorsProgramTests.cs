using System.Text.Json.Nodes;
using Congest.Graphs;

namespace Congest.Mpi.Tests;

public class AuthorsProgramTests
{
    const string Program = "Congest.Mpi.AuthorsProgram";

    [SkippableTheory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void With_one_changed_line_it_prints_what_one_process_prints_and_only_once(int ranks)
    {
        var job = Job.OnRanks(ranks, Program, ["mpi"]);
        Assert.Equal(Job.Alone(Program, ["alone"]), job);
        Assert.Contains("Messages = 1440", job.Output);
    }

    [SkippableTheory]
    [InlineData("Violation", "Rumour.Value is -1")]
    [InlineData("Exception", "divide by zero")]
    public void A_fault_on_one_rank_ends_all_with_that_one_message(string mishap, string cause)
    {
        var job = Job.OnRanks(3, Program, ["mpi", mishap]);
        Assert.NotEqual(0, job.Status);
        Assert.Equal((1, 1, ""), (job.Mentions("Protocol 'Gossip', node 78"), job.Mentions(cause), job.Output));
    }

    [SkippableTheory]
    [InlineData("mpi Death", "process rank 1 with PID")]
    [InlineData("mpi Crash", "Unhandled exception on rank 1. System.InvalidOperationException: Out of patience.")]
    [InlineData("mpi Desertion", "Rank 1 has left while rank 0 still needs it.")]
    [InlineData("run throws - --mpi",
        "mine, rank 1: throws threw InvalidOperationException: Out of ideas. (AuthorsApp.cs")]
    [InlineData("run peeks - --mpi", "mine: Under --mpi only rank 0 describes")]
    public void A_rank_that_goes_its_own_way_ends_the_job_with_a_message_and_no_result(string line, string message)
    {
        var job = Job.OnRanks(2, Program, line.Split(' '), line.Contains(" - ") ? "a b\nb c\n" : "");
        Assert.NotEqual(0, job.Status);
        Assert.Equal((1, ""), (job.Mentions(message), job.Output));
    }

    [SkippableTheory]
    [InlineData("mis - --seed 5 --verify")]
    [InlineData("roads - --from n7")]
    [InlineData("census - --from n7")]
    public void An_application_gives_the_same_outputs_on_one_thread_on_two_and_on_two_ranks(string line)
    {
        // Large enough for the second thread to be woken.
        var graph = GraphFamilies.WithRandomWeights(GraphFamilies.Regular(2_000, 4, seed: 1), 1, 90, seed: 2);
        var roads = "digraph {\n" + string.Concat(graph.Edges.Select((edge, at) =>
            $"n{(at % 2 == 0 ? edge.From : edge.To)} -> n{(at % 2 == 0 ? edge.To : edge.From)} " +
            $"[weight={edge.Weight}.5, lanes={at % 7}];\nn{edge.From} [population={edge.From}];\n")) + "}";
        string[] arguments = ["run", .. line.Split(' '), "--json"];

        var alone = Job.InProcess(AuthorsApp.Create(), arguments, roads).WithoutSeconds();
        Assert.Equal(2_000, JsonNode.Parse(alone.Output)!["outputs"]!.AsObject().Count);
        Assert.Equal(alone,
            Job.InProcess(AuthorsApp.Create(), [.. arguments, "--threads", "2"], roads).WithoutSeconds());
        Assert.Equal(alone, Job.OnRanks(2, Program, [.. arguments, "--mpi"], roads).WithoutSeconds());
    }

    [SkippableFact]
    public void A_host_that_has_initialised_MPI_may_finalise_it_before_the_process_exits()
    {
        var job = Job.OnRanks(2, Program, ["host"]);
        Assert.Equal((0, "", 1), (job.Status, job.Errors, job.Mentions("nodes are in the set")));
    }

    [SkippableFact]
    public void A_killed_rank_0_leaves_no_file_behind_and_replaces_none()
    {
        var folder = Directory.CreateTempSubdirectory();
        var trace = Path.Combine(folder.FullName, "trace.jsonl");
        File.WriteAllText(trace, "as before");

        var job = Job.OnRanks(2, Program, ["run", "dies", "-", "--trace", trace, "--mpi"], "a b\nb c\n");
        Assert.Equal(1, job.Mentions("process rank 0 with PID"));
        Assert.Equal([trace], Directory.GetFiles(folder.FullName));
        Assert.Equal("as before", File.ReadAllText(trace));
        folder.Delete(recursive: true);
    }

    [Fact]
    public void Without_a_cluster_no_MPI_library_is_needed() =>
        Assert.Equal(0, Job.Alone(Program, ["alone"], mpiLibrary: "no-such-library").Status);
}
