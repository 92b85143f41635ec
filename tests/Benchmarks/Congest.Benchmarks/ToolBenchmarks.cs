namespace Congest.Benchmarks;

/// <summary>Whole runs of the installed tool, from its start to its exit.</summary>
static class ToolBenchmarks
{
    const int BadInput = 2;

    public static void Rounds(Tool tool)
    {
        HostileGraphBenchmarks.Print();
        Cut(tool, "--algorithm pritchard-thurimella", "regular -n 20000 --degree 3");
        Cut(tool, "--algorithm gather", Planted(100_000, degree: 16));
    }

    public static void Start(Tool tool)
    {
        var small = tool.Generate("regular -n 30");
        var starts = Enumerable.Range(0, 21).Select(_ => tool.Time("mincut", small)).Order().ToList();
        Console.WriteLine($"30 nodes: median {starts[10]:F2} s, from {starts[0]:F2} to {starts[^1]:F2}");
    }

    public static void Scale(Tool tool)
    {
        Cut(tool, "--epsilon 0.5", "random -n 200 --degree 20 --max-weight 1000000000");
        Cut(tool, "--epsilon 0.5 --sample", "random -n 200 --degree 20 --max-weight 1000000000");
        Cut(tool, "--threads 1", Planted(10_000, degree: 16));
        Cut(tool, "--threads 1", Planted(100_000, degree: 16));
        Cut(tool, "--threads 2", Planted(100_000, degree: 16));
        Cut(tool, "--threads 2", Planted(1_000_000, degree: 16));
        var search = tool.Run("run bfs --threads 1", tool.Generate("torus -n 1000000"));
        Console.WriteLine($"BFS, torus of 1,000,000: {search}");
        foreach (var torus in new[] { "torus -n 1000000", "torus -n 1000000 --max-weight 1000000" })
            Console.WriteLine($"MST, {torus}: {tool.Run("run mst --threads 1", tool.Generate(torus))}");
    }

    public static void Reading(Tool tool)
    {
        foreach (var nodes in new[] { 100_000, 1_000_000 })
        {
            var edges = tool.Generate($"random -n {nodes} --degree 20");
            var table = tool.PathOf("edges.csv");
            File.WriteAllLines(table, File.ReadLines(edges).Where(line =>
                line[0] != '#').Select(AsRow).Prepend("source,target,weight"));

            // No node is in so high a core, so the tool stops as soon as it has read the file.
            foreach (var (name, file) in new[] { ("edge list", edges), ("CSV with names and decimals", table) })
                Console.WriteLine($"{10 * nodes} edges, {name}: {tool.Run("mincut --k-core 1000", file, BadInput)}");
        }

        static string AsRow(string line, int number) =>
            line.Split(' ') is [var from, var to, ..] ? $"town-{from},town-{to},{1 + number % 97}.25" : line;
    }

    public static string Planted(int nodes, int degree) => $"planted -n {nodes} --degree {degree} --crossing 3";

    static void Cut(Tool tool, string options, string family)
    {
        var run = tool.Run($"mincut --json {options}", tool.Generate(family));
        Console.WriteLine($"{family} {options}: value {run["value"]}, {run["trees"]} trees, h = {run["bfsHeight"]}, "
            + $"{run["rounds"]} rounds, {run["messages"]} messages, {run}");
    }
}
