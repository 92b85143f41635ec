using Congest.Graphs;
using Congest.Protocols;
using Congest.Sequential;

namespace Congest.Cli;

[Flags]
enum Accepts { Nothing = 0, Epsilon = 1, Schedule = 2, Sample = 4, MaxTrees = 8, Everything = 15 }

/// <summary>
/// A minimum cut algorithm under its name on the command line. It runs on a network or on one machine.
/// </summary>
sealed record Algorithm(string Name, string Summary, Accepts Accepts)
{
    const double DefaultEpsilon = 0.5;

    /// <summary>The first is the default.</summary>
    public static readonly Algorithm[] All =
    [
        new("nanongkai-su", "Exact, or within 1 + E: tree packing with contraction.", Accepts.Everything)
        {
            OnNetwork = MinimumCut.NanongkaiSu,
        },
        new("nanongkai-su-value", "The value alone, exact or within 1 + E.", Accepts.Everything)
        {
            OnNetwork = MinimumCut.NanongkaiSuValue,
            GivesSide = false,
        },
        new("thorup", "Exact, or within 1 + E: tree packing alone.", Accepts.Everything)
        {
            OnNetwork = MinimumCut.Thorup,
        },
        new("ghaffari-kuhn", "Within 2 + E. E is 0.5 unless given.", Accepts.Epsilon)
        {
            OnNetwork = MinimumCut.GhaffariKuhn,
            Ratio = (epsilon, _) => 2 + (epsilon ?? DefaultEpsilon),
        },
        new("random-layering", "Within 5 / E. E is at most 1, and 0.5 unless given.",
            Accepts.Epsilon | Accepts.Schedule)
        {
            OnNetwork = MinimumCut.RandomLayering,
            Ratio = (epsilon, _) => 5 / (epsilon ?? DefaultEpsilon),
            LargestEpsilon = 1,
        },
        new("pritchard-thurimella", "Exact for a cut of 1 or 2, in O(D) rounds. Else the lightest node.",
            Accepts.Nothing)
        {
            OnNetwork = MinimumCut.PritchardThurimella,
            Ratio = (_, minimum) => minimum <= 2 ? 1 : double.PositiveInfinity,
        },
        new("gather", "Exact: send the whole graph to one node.", Accepts.Nothing) { OnNetwork = MinimumCut.Gather },
        new("sequential", "On one machine: the paper's pipeline, exact or within 1 + E.", Accepts.Everything)
        {
            OnOneMachine = (graph, options, cancellation) => SequentialMinCut.Find(graph, options, cancellation),
        },
        new("nagamochi-ibaraki", "On one machine: exact, and the fastest way to the answer.", Accepts.Nothing)
        {
            OnOneMachine = (graph, _, cancellation) => NagamochiIbaraki.MinimumCut(graph, cancellation),
        },
    ];

    public Func<Network, CutOptions, CutResult>? OnNetwork { get; init; }

    public Func<Graph, SequentialOptions, CancellationToken, SequentialCut>? OnOneMachine { get; init; }

    /// <summary>From ε and λ, the most by which the value may exceed λ.</summary>
    public Func<double?, long, double> Ratio { get; init; } = (epsilon, _) => 1 + (epsilon ?? 0);

    public bool GivesSide { get; init; } = true;

    double LargestEpsilon { get; init; } = double.MaxValue;

    public static Algorithm Named(string name) =>
        All[Values.Pick("algorithm", name, Array.ConvertAll(All, algorithm => algorithm.Name))];

    /// <summary>The options without those that this algorithm does not take.</summary>
    public CutOptions Applicable(CutOptions options) => new()
    {
        Epsilon = Accepts.HasFlag(Accepts.Epsilon) ? options.Epsilon : null,
        Schedule = Accepts.HasFlag(Accepts.Schedule) ? options.Schedule : Schedule.Certified,
        Sample = Accepts.HasFlag(Accepts.Sample) && options.Sample,
        MaxTrees = Accepts.HasFlag(Accepts.MaxTrees) ? options.MaxTrees : null,
    };

    public void Check(CutOptions options)
    {
        var kept = Applicable(options);
        var stray = kept.Epsilon != options.Epsilon ? "--epsilon"
            : kept.Schedule != options.Schedule ? "--schedule"
            : kept.Sample != options.Sample ? "--sample"
            : kept.MaxTrees != options.MaxTrees ? "--max-trees" : null;
        if (stray is not null) throw new ToolException($"{stray} does not apply to {Name}.");
        if (options is { Sample: true, Epsilon: null })
            throw new ToolException("--sample gives an approximation, so it needs --epsilon.");
        if (options.Epsilon > LargestEpsilon)
            throw new ToolException($"{Name} needs an --epsilon of at most {LargestEpsilon}.");
    }
}
