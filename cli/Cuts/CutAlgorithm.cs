using Congest.Graphs;
using Congest.Protocols;
using Congest.Sequential;

namespace Congest.Cli;

/// <summary>
/// A minimum cut algorithm under its name on the command line. It runs on a network or on one machine.
/// </summary>
sealed class CutAlgorithm(string name, string summary, params Option[] options) : Algorithm(name, summary)
{
    const double DefaultEpsilon = 0.5;

    /// <summary>The first is the default.</summary>
    public static readonly CutAlgorithm[] All =
    [
        new("nanongkai-su", "Exact, or within 1 + E: tree packing with contraction.", CutFlags.All)
        {
            OnNetwork = MinimumCut.NanongkaiSu,
        },
        new("nanongkai-su-value", "The value alone, exact or within 1 + E.", CutFlags.All)
        {
            OnNetwork = MinimumCut.NanongkaiSuValue,
            GivesSide = false,
        },
        new("thorup", "Exact, or within 1 + E: tree packing alone.", CutFlags.All)
        {
            OnNetwork = MinimumCut.Thorup,
        },
        new("ghaffari-kuhn", "Within 2 + E. E is 0.5 unless given.", CutFlags.Epsilon)
        {
            OnNetwork = MinimumCut.GhaffariKuhn,
            Ratio = (epsilon, _) => 2 + (epsilon ?? DefaultEpsilon),
        },
        new("random-layering", "Within 5 / E. E is at most 1, and 0.5 unless given.",
            CutFlags.Epsilon, CutFlags.Schedule)
        {
            OnNetwork = MinimumCut.RandomLayering,
            Ratio = (epsilon, _) => 5 / (epsilon ?? DefaultEpsilon),
            LargestEpsilon = 1,
        },
        new("pritchard-thurimella",
            "Exact for a cut of 1 or 2, in O(D) rounds if no weight is 0. Else the lightest node.")
        {
            OnNetwork = MinimumCut.PritchardThurimella,
            Ratio = (_, minimum) => minimum <= 2 ? 1 : double.PositiveInfinity,
        },
        new("gather", "Exact: send the whole graph to one node.", CutFlags.AllCuts, CutFlags.List)
        {
            OnNetwork = MinimumCut.Gather,
            AllOnNetwork = MinimumCut.AllByGathering,
        },
        new("sequential", "On one machine: the paper's pipeline, exact or within 1 + E.", CutFlags.All)
        {
            OnOneMachine = (graph, options, cancellation) => SequentialMinCut.Find(graph, options, cancellation),
        },
        new("nagamochi-ibaraki", "On one machine: exact, and the fastest way to the answer.",
            CutFlags.AllCuts, CutFlags.List)
        {
            OnOneMachine = (graph, _, cancellation) => NagamochiIbaraki.MinimumCut(graph, cancellation),
        },
        new("pritchard-thurimella-3", "Exact for a cut of up to 3: pritchard-thurimella, then a few trees.")
        {
            OnNetwork = MinimumCut.UpToThree,
            Ratio = (_, minimum) => minimum <= 3 ? 1 : double.PositiveInfinity,
        },
        new("auto", "Exact: pack trees until they have cost what gathering would, then gather.",
            CutFlags.AllCuts, CutFlags.List)
        {
            OnNetwork = MinimumCut.Auto,
            AllOnNetwork = MinimumCut.All,
        },
    ];

    public Func<Network, CutOptions, CutResult>? OnNetwork { get; init; }

    /// <summary>What runs in its place under <c>--all</c>.</summary>
    public Func<Network, CutOptions, CutResult>? AllOnNetwork { get; init; }

    public Func<Graph, SequentialOptions, CancellationToken, SequentialCut>? OnOneMachine { get; init; }

    /// <summary>From ε and λ, the most by which the value may exceed λ.</summary>
    public Func<double?, long, double> Ratio { get; init; } = (epsilon, _) => 1 + (epsilon ?? 0);

    public bool GivesSide { get; init; } = true;

    double LargestEpsilon { get; init; } = double.MaxValue;

    public override IReadOnlyList<Option> Options => options;

    public override bool UsesNetwork => OnNetwork is not null;

    public override bool CanVerify => true;

    public override bool HasRows => GivesSide;

    public override bool SeeksMinimumCut => true;

    public override void Check(OptionValues values)
    {
        var asked = CutFlags.Read(values);
        if (asked is { Sample: true, Epsilon: null })
            throw new AppException("--sample gives an approximation, so it needs --epsilon.");
        if (values.Get(CutFlags.List) is not null && !values.Get(CutFlags.AllCuts))
            throw new AppException("--list says how many of all the minimum cuts to list, so it needs --all.");
        if (asked.Epsilon > LargestEpsilon)
            throw new AppException($"{Name} needs an --epsilon of at most {LargestEpsilon}.");
    }

    public override Func<IOutcome> Run(Session session) => CutSolver.Solve(session, this);
}
