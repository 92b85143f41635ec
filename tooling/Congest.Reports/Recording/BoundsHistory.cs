using Congest.Graphs;

namespace Congest.Reports;

/// <summary>The bounds after some number of trees, as text, since a JSON number would lose digits.</summary>
sealed record BoundsPoint(long Trees, string Lower, string Upper);

/// <summary>The bounds tree by tree, thinned as they come so that millions of trees take little room.</summary>
sealed class BoundsHistory
{
    const int MaxPoints = 1_000;

    List<(long Trees, long Lower, long Upper)> points = [];
    long spacing = 1;

    public void Add(long trees, long lower, long upper)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(trees, points.Count > 0 ? points[^1].Trees : 0);
        ArgumentOutOfRangeException.ThrowIfNegative(lower);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(lower, upper);

        // The newest point always stands. It replaces the one before if that tells little.
        if (points.Count > 0 && (points[^1].Trees == trees || LastTellsLittle())) points.RemoveAt(points.Count - 1);
        points.Add((trees, lower, upper));
        if (points.Count <= MaxPoints) return;
        points = [.. points.Where((_, at) => at % 2 == 0)];
        spacing *= 2;
    }

    public BoundsPoint[] Points(WeightScale scale) =>
        [.. points.Select(point => new BoundsPoint(point.Trees, scale.Format(point.Lower), scale.Format(point.Upper)))];

    bool LastTellsLittle() => points is [.., var before, var last]
        && (last.Trees - before.Trees < spacing || (last.Lower, last.Upper) == (before.Lower, before.Upper));
}
