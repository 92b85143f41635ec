namespace Congest;

/// <summary>
/// The virtual edges of a free leaf. It lays its edges round a circle, each an arc as long as twice its weight, and
/// joins every point to the one opposite. Of the virtual weight, an arc then sends out twice the lesser of its own
/// weight and the rest.
/// </summary>
static class Circle
{
    /// <summary>
    /// Pairs of arcs that face each other, and over what length. There are no more of them than arcs.
    /// </summary>
    public static List<(int One, int Other, long Doubled)> Chords(ReadOnlySpan<long> weights)
    {
        if (weights.IsEmpty) return [];
        long half = 0;
        foreach (var weight in weights) half += weight;

        // Two points, half the circle apart, move round together until the first has reached the start of the second.
        List<(int, int, long)> chords = new(weights.Length);
        var near = new Arc(0, End: 2 * weights[0]);
        var far = near;
        long position = 0;
        while (position < half)
        {
            near = ArcAt(position, near, weights);
            far = ArcAt(position + half, far, weights);
            var next = Math.Min(half, Math.Min(near.End, far.End - half));
            chords.Add((near.Index, far.Index, next - position));
            position = next;
        }

        return chords;
    }

    // The arc that holds a point, which lies in the given arc or after it.
    static Arc ArcAt(long point, Arc arc, ReadOnlySpan<long> weights)
    {
        while (arc.End <= point) arc = new Arc(arc.Index + 1, arc.End + 2 * weights[arc.Index + 1]);
        return arc;
    }

    readonly record struct Arc(int Index, long End);
}
