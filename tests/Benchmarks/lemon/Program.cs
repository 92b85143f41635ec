using System.Diagnostics;
using System.Globalization;
using Congest.Graphs;
using Congest.Sequential;
using static Congest.Graphs.GraphFamilies;

// Each solver gets a fresh process for each graph, and the least CPU time of its calls counts.
// Our first call, which pays for JIT compilation too, has a column of its own.
const int Calls = 5;
(string Name, Func<Graph> Build)[] cases =
[
    ("grid 500 x 500", () => Grid(500, 500)),
    ("torus 150 x 150", () => Torus(150, 150)),
    ("torus 150 x 150, shuffled", () => Shuffled(Torus(150, 150), 1)),
    ("torus 500 x 500, weights 1 to 100", () => WithRandomWeights(Torus(500, 500), 1, 100, 1)),
    ("torus 100 x 100, weights 90 to 100", () => WithRandomWeights(Torus(100, 100), 90, 100, 1)),
    ("cycle", () => Cycle(10_000)),
    ("hypercube", () => Hypercube(12)),
    ("3-regular", () => Regular(10_000, 3, 1)),
    ("8-regular", () => Regular(5_000, 8, 1)),
    ("32-regular", () => Regular(3_000, 32, 1)),
    ("8-regular, weights 1 to 100", () => WithRandomWeights(Regular(100_000, 8, 1), 1, 100, 1)),
    ("planted, 16-regular halves, 3 edges", () => Planted(50_000, 16, 3, 1)),
    ("planted, 16-regular halves, 12 edges", () => Planted(50_000, 16, 12, 1)),
    ("planted, 4-regular halves, 3 edges", () => Shuffled(Planted(100_000, 4, 3, 1), 1)),
];

if (args is ["--solve", var name])
{
    var graph = cases.Single(each => each.Name == name).Build();
    for (var call = 0; call < Calls; call++)
    {
        GC.Collect();
        var start = Environment.CpuUsage.TotalTime;
        var value = NagamochiIbaraki.MinimumCut(graph).Value;
        Console.WriteLine($"{value} {(Environment.CpuUsage.TotalTime - start).TotalSeconds}");
    }

    return 0;
}

Console.WriteLine("| Graph | Nodes | Edges | Cut | LEMON, s | Congest, s | Ratio | Congest's first call, s |");
Console.WriteLine("|---|---:|---:|---:|---:|---:|---:|---:|");
foreach (var (title, build) in cases.Where(each => args.Length < 2 || each.Name.Contains(args[1])))
{
    var graph = build();
    var edges = string.Concat(graph.Edges.Select(edge => $"{edge.From} {edge.To} {edge.Weight}\n"));
    var lemon = Solve(args[0], [$"{Calls}"], $"{graph.NodeCount} {graph.EdgeCount}\n{edges}");
    var ours = Solve(Environment.ProcessPath!, ["--solve", title], "");
    if (lemon[0].Value != ours[0].Value)
    {
        Console.Error.WriteLine($"{title}: LEMON found {lemon[0].Value}, but Congest found {ours[0].Value}.");
        return 1;
    }

    var (lemonBest, ourBest) = (lemon.Min(call => call.Seconds), ours.Min(call => call.Seconds));
    Console.WriteLine($"| {title} | {graph.NodeCount:N0} | {graph.EdgeCount:N0} | {ours[0].Value} "
        + $"| {lemonBest:F3} | {ourBest:F3} | {lemonBest / ourBest:F1} | {ours[0].Seconds:F3} |");
}

return 0;

static (long Value, double Seconds)[] Solve(string program, string[] arguments, string input)
{
    using var process = Process.Start(
        new ProcessStartInfo(program, arguments) { RedirectStandardInput = true, RedirectStandardOutput = true })!;
    process.StandardInput.Write(input);
    process.StandardInput.Close();
    var invariant = CultureInfo.InvariantCulture;
    var lines = process.StandardOutput.ReadToEnd().Trim().Split('\n').Select(line => line.Split());
    return [.. lines.Select(fields => (long.Parse(fields[0], invariant), double.Parse(fields[1], invariant)))];
}
