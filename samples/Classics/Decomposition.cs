using Congest;

namespace Classics;

/// <summary>
/// Clusters of radius O(log n / β) with high probability, between which each edge runs with probability O(β) (Miller,
/// Peng and Xu, 2013). It takes as many rounds as that radius.
/// </summary>
/// <remarks><code>
/// input: the rate β, and a limit on the shifts if the radius must have a sure bound
/// output: the centre u with the greatest lead, which is u's shift less its hops from here, and the way to u
/// draw a shift from the exponential distribution of rate β, up to the limit
/// the best claim is this node's own, with the shift as its lead
/// repeat:
///     send the best claim to the neighbours, with a lead of one less
///     wait until a better claim arrives, and take the best
/// </code></remarks>
[Protocol(Words = 3)]
public partial class Decomposition
{
    [Message] readonly record struct Claim(Real Lead, NodeId Centre);

    [Input] readonly double beta;
    [Input] readonly double maxShift = double.PositiveInfinity;
    [Output] Real shift;
    [Output] (Real Lead, NodeId Centre) best;
    [Output] Port? parent;

    [NodeProgram]
    async NodeTask Grow()
    {
        shift = Math.Min(Random.NextExponential(beta), maxShift);
        best = (shift, Id);
        while (true)
        {
            SendAll(new Claim(best.Lead - 1, best.Centre));
            var sent = best;
            do
            {
                await AnyMessage();
                foreach (var (claim, from) in Inbox<Claim>())
                {
                    var offered = (claim.Lead, claim.Centre);
                    if (offered.CompareTo(best) <= 0) continue;
                    best = offered;
                    parent = from;
                }
            }
            while (best == sent);
        }
    }
}
