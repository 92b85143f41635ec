using System.Globalization;
using System.Text.Json.Serialization;
using Congest.Graphs;

namespace Congest.Reports;

/// <summary>Everything that the page's scripts show. It travels in the page as JSON.</summary>
sealed record PageData(
    string Title,
    Fact[] Facts,
    string? Reading,
    IReadOnlyList<string> Guesses,
    Picture Picture,
    CutTable? Cut,
    BoundsPoint[] Bounds,
    IReadOnlyList<StepCounts> Steps,
    LoadSummary? Loads,
    Replay? Replay,
    string[] Notes);

sealed record Fact(string Name, string Value)
{
    public static Fact Of(string name, long count) => new(name, Grouped(count));

    public static string Grouped(long count) => count.ToString("N0", CultureInfo.InvariantCulture);
}

/// <summary>An edge in a table, with its weight or its load.</summary>
sealed record EdgeRow(string From, string To, string Amount);

/// <summary>The heaviest edges of a cut, and the weight of all of them.</summary>
sealed record CutTable(EdgeRow[] Edges, string Weight)
{
    const int MaxRows = 200;

    public static CutTable Of(Graph graph, Marks marks, WeightScale scale)
    {
        var edges = graph.Edges.Where(marks.Has).ToList();
        var rows = edges.OrderByDescending(edge => edge.Weight).Take(MaxRows)
            .Select(edge =>
                new EdgeRow(graph.Caption(edge.From), graph.Caption(edge.To), scale.Format(edge.Weight)));
        return new([.. rows], scale.Format(edges.Sum(edge => edge.Weight)));
    }
}

/// <summary>The bits on the edges from the busiest to the quietest, at even steps, and the busiest by name.</summary>
sealed record LoadSummary(int Edges, long[] Ranked, long Median, EdgeRow[] Busiest)
{
    const int MaxPoints = 400, MaxRows = 5;

    public static LoadSummary? Of(Graph graph, long[] loads)
    {
        if (loads.Length == 0) return null;
        long[] sorted = [.. loads.OrderDescending()];
        var points = Math.Min(MaxPoints, sorted.Length);
        var ranked = Enumerable.Range(0, points)
            .Select(at => sorted[at * (sorted.Length - 1L) / Math.Max(1, points - 1)]);
        var busiest = graph.Edges.Zip(loads, (edge, bits) => edge with { Weight = bits })
            .Where(edge => edge.Weight >= sorted[Math.Min(MaxRows, sorted.Length) - 1])
            .OrderByDescending(edge => edge.Weight).Take(MaxRows)
            .Select(edge =>
                new EdgeRow(graph.Caption(edge.From), graph.Caption(edge.To), Fact.Grouped(edge.Weight)));
        return new(sorted.Length, [.. ranked], sorted[sorted.Length / 2], [.. busiest]);
    }
}

[JsonSerializable(typeof(PageData))]
[JsonSourceGenerationOptions(PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase)]
sealed partial class PageJson : JsonSerializerContext;
