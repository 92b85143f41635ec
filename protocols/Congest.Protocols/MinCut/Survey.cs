namespace Congest.Protocols;

/// <summary>What the nodes learn about the weights before they look for a cut.</summary>
/// <param name="Lightest">The node of least weighted degree.</param>
/// <param name="Divisor">The greatest common divisor of the weights.</param>
/// <param name="DegreeSum">Twice the total weight.</param>
[Message]
readonly partial record struct Survey(Offer<NodeId> Lightest, Weight Divisor, Weight DegreeSum)
{
    public static Survey Of(NodeId id, PortMap<Weight> weights)
    {
        Weight degree = 0, divisor = 0;
        foreach (var port in weights.Ports) (degree, divisor) = (degree + weights[port], Gcd(divisor, weights[port]));
        return new Survey(new(degree, id), divisor, degree);
    }

    public static Survey Combine(Survey one, Survey other) => new(
        Combining.Min(one.Lightest, other.Lightest), Gcd(one.Divisor, other.Divisor), one.DegreeSum + other.DegreeSum);

    static long Gcd(long one, long other) => other == 0 ? one : Gcd(other, one % other);
}
