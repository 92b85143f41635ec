using Congest.Protocols.Tests;

namespace Congest.Benchmarks;

/// <summary>Rounds on the graphs that are built to make them many, as rows of a table.</summary>
static class HostileGraphBenchmarks
{
    // The IDs in order, and four shuffles.
    const int Orders = 5;

    public static void Print()
    {
        int[] sides = [12, 25, 50, 100];
        Console.WriteLine($"| Rounds / (D + sqrt n) | {string.Join(" | ", sides.Select(side => side * side))} |");
        foreach (var name in HostileGraphs.Names)
            Console.WriteLine($"| {name} | {string.Join(" | ", sides.Select(side => $"{Worst(name, side):F1}"))} |");

        int[] cliqueSizes = [30, 60, 120];
        foreach (var size in cliqueSizes)
            Console.WriteLine($"3-approximation, two cliques of {size}: {HostileGraphs.RoundsOfApproximation(size)}");
    }

    static double Worst(string name, int side) =>
        Enumerable.Range(0, Orders).Max(seed => HostileGraphs.RoundsPerBound(name, side, seed));
}
