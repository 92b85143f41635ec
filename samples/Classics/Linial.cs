using System.Collections.Immutable;
using Congest;

namespace Classics;

/// <summary>
/// A (Δ+1)-colouring without randomness, in O(Δ² + log* n) rounds, by nodes that are given Δ (Linial, 1992).
/// </summary>
/// <remarks><code>
/// input: Δ, and the bits of an ID
/// output: a colour from 0 to Δ
/// the colour is the ID, one of m
/// repeat:
///     find the least prime q, with a degree d, such that q > dΔ and q^(d+1) ≥ m
///     stop if q² ≥ m
///     read each colour's digits in base q as a polynomial: two of these agree in at most d points
///     learn the neighbours' colours, and take an x at which this node's polynomial p differs from all of theirs
///     the new colour is the pair (x, p(x)), one of m = q²
/// for each colour c from m − 1 down to Δ + 1, one a round:
///     if this node has c, take the least colour that no neighbour has, and tell them
/// </code></remarks>
[Protocol(Words = 1, Model = Model.BroadcastCongest)]
public partial class Linial
{
    [Input] readonly Count maxDegree;
    [Input] readonly ImmutableArray<long> primes;
    [Input] readonly long colours;
    [Output] Count colour;

    /// <summary>Each node's colour. All know in which round the last is chosen, so this can be a step.</summary>
    [Algorithm]
    public static PerNode<Count> Of(Network network)
    {
        var maxDegree = network.Given.MaxDegree;
        var (primes, colours) = Plan(maxDegree, network.WordBits);
        var rounds = primes.Length + 1 + Math.Max(0, colours - 1 - maxDegree);
        return Run(network, maxDegree, primes, colours, Until.Round(rounds)).Colour;
    }

    [NodeProgram]
    async NodeTask Reduce()
    {
        colour = Id.Value;
        foreach (var prime in primes) colour = PointApartFrom(await Exchange<Count>(colour), prime);

        var around = new PortMap<Count>(Ports);
        Note(await Exchange<Count>(colour), around);
        if (colour <= maxDegree) return;

        await Rounds(colours - 1 - colour);
        Note(Inbox<Count>(), around);
        var taken = Ports.Select(port => around[port]).ToHashSet();
        colour = 0;
        while (taken.Contains(colour)) colour += 1;
        SendAll(colour);
    }

    Count PointApartFrom(Received<Count> neighbours, long prime)
    {
        long x = 0;
        while (neighbours.Any(other => ValueAt(x, other.Message, prime) == ValueAt(x, colour, prime))) x++;
        return x * prime + ValueAt(x, colour, prime);
    }

    static void Note(Received<Count> news, PortMap<Count> around)
    {
        foreach (var (theirs, from) in news) around[from] = theirs;
    }

    // The polynomial whose coefficients are a colour's digits.
    static long ValueAt(long x, long digits, long prime) =>
        digits == 0 ? 0 : (digits % prime + x * ValueAt(x, digits / prime, prime)) % prime;

    // The prime of each step, and the number of colours after the last. All nodes would work out the same.
    static (ImmutableArray<long> Primes, long Colours) Plan(long maxDegree, int idBits)
    {
        List<long> primes = [];
        var colours = Int128.One << idBits;
        while (true)
        {
            var prime = Math.Max(2, maxDegree + 1);
            while (!IsPrime(prime) || prime <= DegreeFor(colours, prime) * maxDegree) prime++;
            if (prime * prime >= colours) return ([.. primes], (long)colours);
            primes.Add(prime);
            colours = prime * prime;
        }
    }

    // One less than the digits of the greatest colour.
    static int DegreeFor(Int128 colours, long prime)
    {
        var degree = 0;
        for (var rest = (colours - 1) / prime; rest > 0; rest /= prime) degree++;
        return degree;
    }

    static bool IsPrime(long number)
    {
        for (long factor = 2; factor * factor <= number; factor++)
        {
            if (number % factor == 0) return false;
        }

        return true;
    }
}
