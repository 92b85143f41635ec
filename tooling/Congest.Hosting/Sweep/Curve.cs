namespace Congest.Hosting;

enum CurveKind { Measured, PerRepeat, Bound }

/// <summary>What one run gives to one curve.</summary>
sealed record Point(CurveKind Kind, string Name, string? Algorithm, int Nodes, double Value);

/// <summary>The values of all seeds at one size, in ascending order.</summary>
sealed record Spread(int Nodes, double[] Values)
{
    public double Median => Quantile(0.5);

    /// <summary>Interpolates between ranks, as R, NumPy and spreadsheets do by default.</summary>
    public double Quantile(double share)
    {
        var rank = share * (Values.Length - 1);
        var (below, above) = (Values[(int)Math.Floor(rank)], Values[(int)Math.Ceiling(rank)]);
        return below + (rank - Math.Floor(rank)) * (above - below);
    }
}

/// <summary>The least-squares line through log median against log n: median ≈ Factor · n^Exponent.</summary>
/// <param name="Exponent">The slope.</param>
/// <param name="Factor">The value at n = 1.</param>
/// <param name="Error">The standard error of the slope, which takes three sizes.</param>
sealed record Fit(double Exponent, double Factor, double? Error)
{
    /// <summary>Null for fewer than two sizes, or for a median that has no logarithm.</summary>
    public static Fit? Of(IReadOnlyList<Spread> sizes)
    {
        if (sizes.Count < 2 || sizes.Any(size => size.Median <= 0)) return null;
        var points = sizes.Select(size => (X: Math.Log(size.Nodes), Y: Math.Log(size.Median))).ToList();
        var (meanX, meanY) = (points.Average(point => point.X), points.Average(point => point.Y));
        var squares = points.Sum(point => Math.Pow(point.X - meanX, 2));
        var slope = points.Sum(point => (point.X - meanX) * (point.Y - meanY)) / squares;
        var residue = points.Sum(point => Math.Pow(point.Y - meanY - slope * (point.X - meanX), 2));
        return new(slope, Math.Exp(meanY - slope * meanX),
            points.Count > 2 ? Math.Sqrt(residue / (points.Count - 2) / squares) : null);
    }

    // Adding zero turns -0 into 0.
    public override string ToString() => $"{Math.Round(Exponent, 2) + 0:F2}{(Error is null ? "" : $" ± {Error:F2}")}";
}

/// <summary>A line of a plot: an algorithm's measure, that of one of its repeats, or a bound.</summary>
sealed record Curve(CurveKind Kind, string Name, string? Algorithm, Spread[] Sizes)
{
    public Fit? Fit => Fit.Of(Sizes);

    public static List<Curve> Of(IEnumerable<Point> points)
    {
        List<Curve> curves =
        [
            .. from point in points
               where double.IsFinite(point.Value)
               group point by (point.Kind, point.Name, point.Algorithm) into curve
               orderby curve.Key.Kind == CurveKind.Bound
               select new Curve(curve.Key.Kind, curve.Key.Name, curve.Key.Algorithm,
               [
                   .. curve.GroupBy(point => point.Nodes, point => point.Value).OrderBy(size => size.Key)
                       .Select(size => new Spread(size.Key, [.. size.Order()])),
               ]),
        ];

        // Where every run had one repeat, that curve would only hide the algorithm's own.
        return [.. curves.Where(curve => curve.Kind != CurveKind.PerRepeat || !curves.Exists(curve.LiesOn))];
    }

    bool LiesOn(Curve whole) => whole.Kind == CurveKind.Measured && whole.Name == Algorithm &&
        Sizes.Select(size => size.Median).SequenceEqual(whole.Sizes.Select(size => size.Median));
}
