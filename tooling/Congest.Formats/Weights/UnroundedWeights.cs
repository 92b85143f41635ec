using System.Globalization;
using System.Numerics;

namespace Congest.Graphs;

/// <summary>
/// A file's own weights, where the graph's had to be capped or rounded. They are whole numbers of any size, in a unit
/// of their own, which <see cref="Format"/> turns back into the file's.
/// </summary>
public sealed class UnroundedWeights
{
    readonly EdgeListing edges;
    readonly PairIndex pairs;
    readonly Graph graph;
    readonly WeightScaler scaler;
    readonly int exponent;
    readonly Lazy<BigInteger> total, excess, shortfall;

    internal UnroundedWeights(EdgeListing edges, PairIndex pairs, Graph graph, WeightScaler scaler)
    {
        this.edges = edges;
        this.pairs = pairs;
        this.graph = graph;
        this.scaler = scaler;
        exponent = scaler.Unit;
        for (var edge = 0; edge < edges.Count; edge++)
        {
            if (edges.Weight(edge) is { Digits: > 0 } weight)
                exponent = Math.Min(exponent, weight.Exponent - edges.TailOf(weight).Length);
        }

        var all = Enumerable.Range(0, edges.Count).Select(edges.Weight);
        total = new(() => Sum(all.Select(Exactly)));
        excess = new(() => Sum(all.Where(MayRise).Select(weight =>
            BigInteger.Max(0, Widened(scaler.InUnits(weight)) - Exactly(weight)))));
        shortfall = new(() => Sum(all.Where(weight => scaler.Rounds(weight) && !scaler.Caps(weight)).Select(weight =>
            BigInteger.Max(0, Exactly(weight) - Widened(scaler.InUnits(weight))))));
    }

    /// <summary>The sum of all edge weights.</summary>
    public BigInteger Total => total.Value;

    /// <summary>The weight of the edge between two nodes of <see cref="GraphFile.Graph"/>, or 0 if none.</summary>
    public BigInteger Of(int node, int neighbour) =>
        Sum(pairs.Between(graph.Origin(node), graph.Origin(neighbour)).Select(edge => Exactly(edges.Weight(edge))));

    /// <summary>The least that edges can weigh in the file, if in the graph they weigh at least this.</summary>
    public BigInteger LowerBound(long rounded) => BigInteger.Max(0, Widened(rounded) - excess.Value);

    /// <summary>The most that uncapped edges can weigh in the file, if in the graph they weigh this.</summary>
    public BigInteger UpperBound(long rounded) => rounded == 0 ? 0 : Widened(rounded) + shortfall.Value;

    /// <summary>One of these weights, or a sum, in the file's own units: exact, and valid as a JSON number.</summary>
    public string Format(BigInteger weight)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(weight);
        return new WeightScale(exponent).Format(weight.ToString(CultureInfo.InvariantCulture));
    }

    static BigInteger Sum(IEnumerable<BigInteger> terms) => terms.Aggregate(BigInteger.Zero, BigInteger.Add);

    bool MayRise(DecimalWeight weight) =>
        scaler.Rounds(weight) && (!scaler.RoundsDown || weight.Magnitude <= scaler.Unit);

    BigInteger Widened(BigInteger units) => units * BigInteger.Pow(10, scaler.Unit - exponent);

    BigInteger Exactly(DecimalWeight weight)
    {
        if (weight.Digits == 0) return 0;
        var tail = edges.TailOf(weight);
        var digits = tail.Length == 0
            ? weight.Digits
            : BigInteger.Parse(FormattableString.Invariant($"{weight.Digits}{tail}"), CultureInfo.InvariantCulture);
        return digits * BigInteger.Pow(10, weight.Exponent - tail.Length - exponent);
    }
}
