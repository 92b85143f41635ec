using System.Globalization;
using System.Text.Json.Nodes;
using Congest.Graphs;

namespace Congest.Mpi.Tests;

public sealed class ToolTests : IDisposable
{
    const string Tool = "Congest.Cli";

    readonly DirectoryInfo folder = Directory.CreateTempSubdirectory();

    public void Dispose() => folder.Delete(recursive: true);

    [SkippableTheory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void The_JSON_of_every_algorithm_is_that_of_one_process(int ranks)
    {
        string[] lines =
        [
            .. Cli.CutAlgorithm.All.Where(each => each.UsesNetwork).Select(each => $"mincut --algorithm {each.Name}"),
            .. Cli.BuildingBlock.All.Select(block => $"run {block.Name}"),
            "mincut --epsilon 0.5 --sample --seed 3", "mincut --algorithm gather --verify",
            "run components --at-least 15000.5",
        ];
        var path = GraphPath();
        var commands = lines.Select(string[] (line) => [.. line.Split(' '), path, "--json"]).ToList();
        Assert.Equal(
            commands.Select(command => Job.InProcess(Cli.Tool.Create(), command).WithoutSeconds()),
            Batch.OnRanks(ranks, commands).Select(job => job.WithoutSeconds()));
    }

    [SkippableFact]
    public void Ranks_on_two_hosts_that_talk_by_TCP_give_the_JSON_of_one_process()
    {
        string[] arguments = ["mincut", GraphPath(), "--json"];
        var job = Job.OnTwoHosts(ranksOnEach: 2, Tool, [.. arguments, "--mpi"]).WithoutSeconds();
        Assert.Equal(Job.InProcess(Cli.Tool.Create(), arguments).WithoutSeconds().Output, job.Output);

        // Starting a job takes a few dozen packets. Each round takes some more, if the ranks really are apart.
        var packets = long.Parse(job.Errors.TrimEnd().Split('\n')[^1], CultureInfo.InvariantCulture);
        Assert.InRange(packets, (long)JsonNode.Parse(job.Output)!["rounds"]!, long.MaxValue);
    }

    [SkippableFact]
    public void The_trace_and_the_report_are_those_of_one_process_and_the_graph_may_come_from_standard_input()
    {
        var graph = File.ReadAllText(GraphPath());
        Assert.Equal(0, Job.OnRanks(3, Tool, [.. Arguments("ranks"), "--mpi"], graph).Status);
        Assert.Equal(0, Job.InProcess(Cli.Tool.Create(), Arguments("alone"), graph).Status);

        Assert.Equal(File.ReadAllText(In("alone.jsonl")), File.ReadAllText(In("ranks.jsonl")));
        Assert.Equal(File.ReadAllText(In("alone.html")), File.ReadAllText(In("ranks.html")));

        string[] Arguments(string name) =>
            ["mincut", "-", "--trace", In($"{name}.jsonl"), "--report", In($"{name}.html")];
    }

    [SkippableFact]
    public void More_ranks_than_nodes_work_and_rank_0_gives_the_status()
    {
        var pair = Job.OnRanks(3, Tool, ["mincut", "-", "--json", "--mpi"], "a b 7\n");
        Assert.Equal((0, 7), (pair.Status, (int)JsonNode.Parse(pair.Output)!["value"]!));

        var stopped = Job.OnRanks(2, Tool, ["mincut", GraphPath(), "--json", "--max-trees", "1", "--mpi"]);
        Assert.Equal((3, 1), (stopped.Status, (int)JsonNode.Parse(stopped.Output)!["trees"]!));
    }

    [SkippableTheory]
    [InlineData("mincut -", "a b -3\n", "negative")]
    [InlineData("mincut - --epsilon 0", "", "--epsilon")]
    [InlineData("mincut - --algorithm sequential", "", "--mpi does not apply")]
    [InlineData("run mst -", "a b\nc d\n", "disconnected")]
    public void Bad_input_is_reported_once(string command, string input, string cause)
    {
        var job = Job.OnRanks(3, Tool, [.. command.Split(' '), "--mpi"], input);
        Assert.Equal((2, 1, ""), (job.Status, job.Mentions("congest:"), job.Output));
        Assert.Contains(cause, job.Errors);
    }

    [Fact]
    public void A_missing_library_gives_one_line_that_says_what_to_install()
    {
        var job = Job.Alone(Tool, ["mincut", GraphPath(), "--mpi"], mpiLibrary: "no-such-library");
        Assert.Equal(2, job.Status);
        Assert.Contains("apt-get install openmpi-bin", Assert.Single(job.Errors.TrimEnd().Split('\n')));
    }

    string In(string name) => Path.Combine(folder.FullName, name);

    string GraphPath()
    {
        var graph = GraphFamilies.WithRandomWeights(GraphFamilies.Planted(15, 6, 3, seed: 1), 10_000, 20_000, seed: 2);
        File.WriteAllLines(In("graph.txt"), graph.Edges.Select(edge => $"n{edge.From} n{edge.To} {edge.Weight}.5"));
        return In("graph.txt");
    }
}
