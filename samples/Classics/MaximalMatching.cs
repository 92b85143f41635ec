using Congest;

namespace Classics;

/// <summary>
/// A maximal matching, in O(log n) rounds with high probability (after Israeli and Itai, 1986).
/// </summary>
/// <remarks><code>
/// output: the port to this node's partner, if it has one
/// all neighbours are single
/// while this node and some neighbour are single:
///     toss a coin; on heads, propose to a random single neighbour
///     receive the proposals
///     on tails, accept the first, if there is one: that is the partner
///     on heads, hear whether the proposal was accepted: then that is the partner
///     with a partner, tell the neighbours
///     hear which neighbours are no longer single
/// </code></remarks>
[Protocol(Words = 1)]
public partial class MaximalMatching
{
    [Message] readonly record struct Propose;
    [Message] readonly record struct Accept;
    [Message] readonly record struct Taken;

    [Output] Port? partner;

    [NodeProgram]
    async NodeTask Court()
    {
        var single = Ports.ToSet();
        while (partner is null && single.Count > 0)
        {
            var proposes = Random.NextBool();
            if (proposes) Send(single.ElementAt(Random.Next(single.Count)), new Propose());
            await NextRound();
            if (!proposes && Inbox<Propose>() is [var suitor, ..])
            {
                partner = suitor.From;
                Send(suitor.From, new Accept());
            }

            await NextRound();
            if (Inbox<Accept>() is [var answer]) partner = answer.From;
            if (partner is not null) SendAll(new Taken(), to: single);
            await NextRound();
            foreach (var (_, from) in Inbox<Taken>()) single = single.Without(from);
        }
    }
}
