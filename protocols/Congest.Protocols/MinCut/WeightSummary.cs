namespace Congest.Protocols;

/// <summary>What the nodes learn about the weights before they look for a cut.</summary>
/// <param name="Lightest">The node of least weighted degree.</param>
/// <param name="Divisor">The greatest common divisor of the weights.</param>
/// <param name="DegreeSum">Twice the total weight.</param>
/// <param name="IsUniform">Whether all edges weigh the same.</param>
[Message]
readonly partial record struct WeightSummary(Offer<NodeId> Lightest, Weight Divisor, Weight DegreeSum, bool IsUniform)
{
    public static WeightSummary Of(NodeId id, PortMap<Weight> weights)
    {
        long degree = 0;
        long divisor = 0;
        var isUniform = true;
        foreach (var port in weights.Ports)
        {
            degree += weights[port];
            divisor = Integers.GreatestCommonDivisor(divisor, weights[port]);
            if (weights[port] != weights[weights.Ports[0]]) isUniform = false;
        }

        return new WeightSummary(new(degree, id), divisor, degree, isUniform);
    }

    // The network is connected, so it is uniform if each node is.
    public static WeightSummary Combine(WeightSummary one, WeightSummary other) => new(
        Combining.Min(one.Lightest, other.Lightest),
        Integers.GreatestCommonDivisor(one.Divisor, other.Divisor),
        one.DegreeSum + other.DegreeSum,
        one.IsUniform && other.IsUniform);
}
