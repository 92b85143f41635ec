namespace Congest.Cli;

/// <summary>A protocol that <c>congest run</c> runs by itself.</summary>
sealed record BuildingBlock(string Name, string Summary, Func<BlockRun, Func<Findings>> Run)
{
    public static readonly BuildingBlock[] All =
    [
        new("leader", "Elect a leader in each connected component.", run => run.ElectLeader()),
        new("bfs", "Build the leader's breadth-first tree.", run => run.BuildBfsTree()),
        new("mst", "Find the minimum spanning tree (Kutten and Peleg).", run => run.FindSpanningTree()),
        new("components", "Label the connected components (Thurimella).", run => run.LabelComponents()),
        new("one-respecting", "Weigh every cut that crosses the minimum spanning tree once.",
            run => run.WeighTreeCuts()),
    ];

    public static BuildingBlock Named(string name) =>
        All[Values.Pick("protocol", name, Array.ConvertAll(All, block => block.Name))];
}
