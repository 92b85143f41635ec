using Congest;
using Congest.Graphs;

namespace Classics;

/// <summary>
/// Estimates PageRank by random walks, in O(log(n·walks) / ε) rounds with high probability (Das Sarma, Molla,
/// Pandurangan and Upfal, 2013). Walks need no names, so an edge carries only their number.
/// </summary>
/// <remarks><code>
/// input: the number of walks that each node starts, and the probability ε with which a walk ends at each step
/// output: the rank, which is ε times this node's visits, over the number of all walks
/// repeat:
///     count the walks that are here as visits
///     end each with probability ε
///     give each of the others to a neighbour at random
///     send each neighbour the number of its walks, unless that is 0
///     wait until walks arrive
/// </code></remarks>
[Protocol(Words = 3)]
public partial class PageRank
{
    [Message] readonly record struct Walks([Words(3)] long Number);

    [Input] readonly long walks = 1000;
    [Input] readonly double epsilon = 0.15;
    [Output] double rank;

    [NodeProgram]
    async NodeTask Walk()
    {
        var here = walks;
        while (true)
        {
            rank += epsilon * here / walks / NodeCount;
            here -= Binomial.Draw(here, epsilon, Random.NextDouble);
            foreach (var port in Ports)
            {
                var leaving = Binomial.Draw(here, 1.0 / (Ports.Count - port.Index), Random.NextDouble);
                if (leaving > 0) Send(port, new Walks(leaving));
                here -= leaving;
            }

            await AnyMessage();
            here = Inbox<Walks>().Sum(arrived => arrived.Message.Number);
        }
    }
}
