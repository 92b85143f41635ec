namespace Congest.Cli;

/// <summary>The command <c>mincut</c>, and the columns that <c>compare</c> and <c>sweep</c> have for cuts.</summary>
sealed class MinCutProblem() : Problem(
    "mincut", "Find the minimum cut of a graph, and what finding it costs the network.", CutAlgorithm.All)
{
    public override string Help => """
        Exit status:
          0 done; 1 a broken guarantee or a violation of the model; 2 bad input or usage; 3 stopped by --max-trees;
          130 interrupted. With 3 and 130 the best cut so far is still printed.

        Examples:
          congest mincut roads.csv
          congest mincut roads.csv --all --report weak-points.html
          congest mincut roads.csv --weight lanes --k-core 3 --largest-component --epsilon 0.1 --json

        """;

    public override Algorithm Choose(Algorithm named, OptionValues given)
    {
        if (!given.Get(CutFlags.AllCuts) && given.Get(CutFlags.List) is null) return named;
        if (given.Get(CutFlags.AllCuts) && given.Get(CutFlags.Epsilon) is not null)
            throw new AppException("--all finds the cuts that weigh exactly the minimum, so it cannot take --epsilon.");
        if (named == CutAlgorithm.All[0]) return CutAlgorithm.All.Single(algorithm => algorithm.Name == "auto");
        if (named.Options.Contains(CutFlags.AllCuts)) return named;
        throw new AppException(
            $"{named.Name} finds one cut. --all and --list take --algorithm auto, gather or nagamochi-ibaraki.");
    }

    public override Baseline BaselineOf(GraphInput input, CancellationToken cancellation)
    {
        var minimum = Verifier.Minimum(input, cancellation) ?? throw new OperationCanceledException(cancellation);
        var units = new FileUnits(input);
        return new("Minimum cut", units.Format(minimum), json => json.WriteWeight("minimum", units, minimum));
    }

    public override IEnumerable<Column> CompareColumns(IReadOnlyList<Algorithm> chosen) =>
    [
        Of("Value", cut => cut.Units.Format(cut.FileValue)),
        Of("Ratio", cut => Verifier.Minimum(cut.Input, default) is var minimum && cut.FileValue == minimum ? "1.00"
            : minimum == 0 ? "-" : $"{FileUnits.Ratio(cut.FileValue, minimum!.Value):F2}"),
        Of("Lower bound", cut => cut.Units.Format(cut.FileBound) + (cut.IsCertain ? "" : " w.h.p.")),
        Of("Trees", cut => Show.Number(cut.Trees)),
    ];

    public override IEnumerable<Column> SweepColumns(IReadOnlyList<Algorithm> chosen) =>
    [
        Of("dPlusSqrtN", cut => $"{cut.Yardstick:F2}"),
        new("rounds", run => $"{run.Counts!.Rounds}"),
        new("ratio", run => $"{Ratio(run):F2}"),
        Of("trees", cut => $"{cut.Trees}"),
        new("ratioPerTree", run => run.Outcome is CutOutcome { Trees: > 0 } cut ? $"{Ratio(run) / cut.Trees:F2}" : ""),
        new("messages", run => $"{run.Counts!.Messages}"),
        new("bits", run => $"{run.Counts!.Bits}"),
        Of("value", cut => $"{cut.Value}"),
        Of("lowerBound", cut => $"{cut.LowerBound}"),
        Of("finished", cut => cut.Status == ExitStatus.Done ? "true" : "false"),
    ];

    static double Ratio(Measurement run) => run.Counts!.Rounds / ((CutOutcome)run.Outcome).Yardstick;

    static Column Of(string heading, Func<CutOutcome, string> cell) =>
        new(heading, run => cell((CutOutcome)run.Outcome));
}
