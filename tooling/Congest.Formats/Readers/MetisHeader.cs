namespace Congest.Graphs;

/// <summary>The line <c>n m [fmt [ncon]]</c> of a METIS file.</summary>
/// <param name="Nodes">n.</param>
/// <param name="Edges">m.</param>
/// <param name="NodeFields">How many numbers, a size and weights, stand before a node's neighbours.</param>
/// <param name="HasEdgeWeights">Whether a weight follows each neighbour.</param>
/// <param name="HasNodeSizes">Whether the first of a node's numbers is its size.</param>
readonly record struct MetisHeader(long Nodes, long Edges, long NodeFields, bool HasEdgeWeights, bool HasNodeSizes)
{
    public static bool TryParse(ReadOnlySpan<byte> line, out MetisHeader header)
    {
        header = default;
        var words = new Words(line);
        if (!words.NextCount(out var nodes) || !words.NextCount(out var edges)) return false;
        long format = 0, constraints = 0;
        if (words.Next() is { IsEmpty: false } third && !Words.TryCount(third, out format)) return false;
        if (words.Next() is { IsEmpty: false } fourth && !Words.TryCount(fourth, out constraints)) return false;
        if (!words.Next().IsEmpty || format is not (0 or 1 or 10 or 11 or 100 or 101 or 110 or 111)) return false;
        var hasNodeWeights = format / 10 % 10 == 1;
        if (constraints > 0 && !hasNodeWeights) return false;
        header = new MetisHeader(nodes, edges, format / 100 + (hasNodeWeights ? Math.Max(constraints, 1) : 0),
            format % 10 == 1, format >= 100);
        return true;
    }
}
