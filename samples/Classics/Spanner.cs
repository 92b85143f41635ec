using Congest;

namespace Classics;

/// <summary>
/// A subgraph with O(k·n^(1+1/k)) edges in expectation that stretches no weighted distance by more than 2k − 1, in k
/// rounds (Baswana and Sen, 2007). A centre tosses all its coins at the start, so the outcome travels with its name.
/// </summary>
/// <remarks><code>
/// input: k
/// output: the edges that this node adds to the spanner
/// start a cluster, which survives each of the first k − 1 phases with probability n^(−1/k)
/// all edges are open
/// in each phase, while an edge is open:
///     swap clusters over the open edges
///     close those that the other end has closed, and those inside the cluster
///     if the cluster dies now, then for each adjacent one, by its lightest open edge:
///         add that edge, and close all edges to that cluster
///         if that cluster survives, join it and look at no more
/// </code></remarks>
[Protocol(Words = 2)]
public partial class Spanner
{
    [Message] readonly record struct Cluster(NodeId Centre, Count Lifetime);

    [Input] readonly int k;
    [Output] PortSet added;

    [NodeProgram]
    async NodeTask Sparsify()
    {
        // An exponential of rate ln n / k passes each further whole number with probability n^(−1/k).
        var phasesSurvived = (long)Random.NextExponential(Math.Log(Math.Max(2, NodeCount)) / k);
        var own = new Cluster(Id, Lifetime: Math.Min(k - 1, phasesSurvived));
        var open = Ports.ToSet();
        while (open.Count > 0)
        {
            SendAll(own, to: open);
            await NextRound();
            var edges = Inbox<Cluster>().Where(edge => open.Contains(edge.From) && edge.Message != own).ToList();
            open = [.. edges.Select(edge => edge.From)];
            if (own.Lifetime >= Round) continue;

            var byWeight = edges.OrderBy(edge => edge.From.Weight);
            foreach (var adjacent in byWeight.GroupBy(edge => edge.Message, edge => edge.From))
            {
                added = added.With(adjacent.First());
                open = open.Except([.. adjacent]);
                if (adjacent.Key.Lifetime >= Round)
                {
                    own = adjacent.Key;
                    break;
                }
            }
        }
    }
}
