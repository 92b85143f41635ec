namespace Congest.Protocols;

/// <summary>What the nodes learn about the weights before they look for a cut.</summary>
/// <param name="Lightest">The node of least weighted degree.</param>
/// <param name="Divisor">The greatest common divisor of the weights.</param>
/// <param name="DegreeSum">Twice the total weight.</param>
[Message]
readonly partial record struct Survey(Offer<NodeId> Lightest, Weight Divisor, Weight DegreeSum)
{
    public static Survey Of(NodeId id, PortList ports, PortMap<Weight> weights)
    {
        Weight degree = 0, divisor = 0;
        foreach (var port in ports) (degree, divisor) = (degree + weights[port], Gcd(divisor, weights[port]));
        return new Survey(new(degree, id), divisor, degree);
    }

    public Survey With(Survey other) => new(Order.Min(Lightest, other.Lightest), Gcd(Divisor, other.Divisor), DegreeSum + other.DegreeSum);

    static long Gcd(long one, long other) => other == 0 ? one : Gcd(other, one % other);
}
