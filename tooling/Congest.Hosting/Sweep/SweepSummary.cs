namespace Congest.Hosting;

/// <summary>The numbers behind a plot, for a table or for another plotting program.</summary>
static class SweepSummary
{
    static readonly double[] Quantiles = [0, 0.25, 0.5, 0.75, 1];

    public static IEnumerable<IReadOnlyList<Cell>> Rows(string measure, List<Curve> curves)
    {
        yield return ["algorithm", "measure", "nodes", "seeds", "least", "lowerQuartile", "median", "upperQuartile",
            "most", "exponent", "exponentError", "factor"];
        foreach (var curve in curves.Where(curve => curve.Kind == CurveKind.Measured))
        {
            var fit = curve.Fit;
            foreach (var size in curve.Sizes)
            {
                string[] numbers =
                [
                    $"{size.Nodes}", $"{size.Values.Length}", .. Quantiles.Select(share => $"{size.Quantile(share)}"),
                    $"{fit?.Exponent:F4}", $"{fit?.Error:F4}", $"{fit?.Factor:G5}",
                ];
                yield return [curve.Name, measure, .. numbers.Select(Cell.Number)];
            }
        }
    }

    public static IEnumerable<string> Remarks(SweepTable table, List<Curve> curves)
    {
        if (!curves.Exists(curve => curve.Kind == CurveKind.Measured))
            yield return $"The column {table.Measure} holds no numbers, so there is nothing to summarise.";
        foreach (var curve in curves.Where(curve => curve.Kind == CurveKind.Measured && curve.Fit is not null))
        {
            yield return $"{curve.Name}: the fitted exponent of {table.Measure} against n is {curve.Fit}, " +
                $"over {curve.Sizes.Length} sizes.";
        }

        if (table.Unfinished > 0)
            yield return $"The medians include {Show.Count(table.Unfinished, "run")} that stopped at a limit.";
    }
}
