using System.Numerics;
using Congest.Graphs;

namespace Congest.Reports;

/// <summary>
/// Places nodes so that distances on the page follow distances in the graph, by stochastic gradient descent on the
/// stress (Zheng, Pawar and Goodman, 2019). An edge's weight is its length.
/// </summary>
static class StressLayout
{
    const int Sweeps = 30;
    const float LastRate = 0.1f;

    /// <summary>Points around the origin, with the drawing's long axis level.</summary>
    public static Vector2[] Of(Graph graph)
    {
        var random = new Random(1);
        var points = new Vector2[graph.NodeCount];
        if (points.Length < 2) return points;
        foreach (ref var point in points.AsSpan()) point = new Vector2(random.NextSingle(), random.NextSingle());

        var pairs = Pairs(graph);
        random.Shuffle(pairs);
        var (shortest, longest) = (pairs.Min(pair => pair.Distance), pairs.Max(pair => pair.Distance));
        var (rate, lastRate) = (longest * longest, LastRate * shortest * shortest);
        var decay = MathF.Pow(lastRate / rate, 1f / (Sweeps - 1));
        for (var sweep = 0; sweep < Sweeps; sweep++, rate *= decay)
        {
            // Starting anywhere in one shuffled order saves shuffling a million pairs for each sweep.
            var start = random.Next(pairs.Length);
            Relax(points, pairs.AsSpan(start), rate);
            Relax(points, pairs.AsSpan(0, start), rate);
        }

        return Levelled(points);
    }

    static void Relax(Vector2[] points, ReadOnlySpan<Pair> pairs, float rate)
    {
        foreach (var (one, other, distance) in pairs)
        {
            var apart = points[one] - points[other];
            var length = Math.Max(apart.Length(), 1e-6f);
            var move = apart * (Math.Min(1, rate / (distance * distance)) * (length - distance) / (2 * length));
            points[one] -= move;
            points[other] += move;
        }
    }

    static Pair[] Pairs(Graph graph)
    {
        var pairs = new List<Pair>();
        for (var node = 1; node < graph.NodeCount; node++)
        {
            var distances = Distances(graph, node);
            for (var other = 0; other < node; other++) pairs.Add(new Pair(other, node, distances[other]));
        }

        // Separate components stand a little further apart than anything that is connected.
        var apart = 1.1f * pairs.Max(pair => float.IsFinite(pair.Distance) ? pair.Distance : 1);
        return [.. pairs.Select(pair => pair with { Distance = Math.Min(pair.Distance, apart) })];
    }

    static float[] Distances(Graph graph, int source)
    {
        var distances = new float[graph.NodeCount];
        Array.Fill(distances, float.PositiveInfinity);
        var queue = new PriorityQueue<int, float>([(source, distances[source] = 0)]);
        while (queue.TryDequeue(out var node, out var distance))
        {
            if (distance > distances[node]) continue;
            var neighbours = graph.Neighbours(node);
            var lengths = graph.Weights(node);
            for (var at = 0; at < neighbours.Length; at++)
            {
                if (distance + lengths[at] < distances[neighbours[at]])
                    queue.Enqueue(neighbours[at], distances[neighbours[at]] = distance + lengths[at]);
            }
        }

        return distances;
    }

    static Vector2[] Levelled(Vector2[] points)
    {
        var centre = points.Aggregate(Vector2.Add) / points.Length;
        Vector2[] centred = [.. points.Select(point => point - centre)];
        var tilt = MathF.Atan2(centred.Sum(p => 2 * p.X * p.Y), centred.Sum(p => p.X * p.X - p.Y * p.Y)) / 2;
        return [.. centred.Select(point => Vector2.Transform(point, Matrix3x2.CreateRotation(-tilt)))];
    }

    readonly record struct Pair(int One, int Other, float Distance);
}
