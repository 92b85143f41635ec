using Congest.Graphs;

namespace Congest.Sequential;

/// <summary>
/// The minimum cut algorithm of Nanongkai and Su on one machine (their Section 4.4): Matula's estimate, the
/// Nagamochi-Ibaraki certificate, Karger's sampling, and Algorithm 1.
/// </summary>
public static class SequentialMinCut
{
    /// <summary>Finds a cut. If cancelled, it returns the best cut so far and its bounds.</summary>
    /// <exception cref="ArgumentException">The graph has fewer than two nodes, or an option is invalid.</exception>
    public static SequentialCut Find(
        Graph graph, SequentialOptions? options = null, CancellationToken cancellation = default)
    {
        Cuts.RequireTwoNodes(graph);
        options ??= new SequentialOptions();
        options.Validate();

        var search = new CutSearch(graph, options, cancellation);
        search.Estimate();
        if (search.IsOver) return search.Result;

        var certificate = SparseCertificate.Of(graph, search.Value);
        search.PackUntilSamplingPays(certificate);
        for (var attempt = 0; !search.IsOver; attempt++) search.PackSample(certificate, attempt);
        return search.Result;
    }
}
