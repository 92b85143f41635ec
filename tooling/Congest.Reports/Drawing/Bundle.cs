using System.Runtime.InteropServices;
using Congest.Graphs;

namespace Congest.Reports;

/// <summary>All the edges between two clusters.</summary>
record struct Bundle(int From, int To, int Edges, int Marked, long Weight, long Bits)
{
    public static List<Bundle> Between(int[] clusters, Graph graph, Marks marks, long[]? loads)
    {
        var bundles = new Dictionary<(int, int), Bundle>();
        foreach (var (index, edge) in graph.Edges.Index())
        {
            var (one, other) = (clusters[edge.From], clusters[edge.To]);
            if (one == other) continue;
            var (from, to) = (Math.Min(one, other), Math.Max(one, other));
            ref var sum = ref CollectionsMarshal.GetValueRefOrAddDefault(bundles, (from, to), out _);
            var marked = sum.Marked + (marks.Has(edge) ? 1 : 0);
            sum = new(from, to, sum.Edges + 1, marked, sum.Weight + edge.Weight, sum.Bits + (loads?[index] ?? 0));
        }

        return [.. bundles.Values];
    }

    /// <summary>Thins a thicket to about the limit on lines: marked ones, then each end's thickest.</summary>
    public static List<Bundle> Thinned(List<Bundle> bundles, int clusterCount, int limit)
    {
        if (bundles.Count <= limit) return bundles;
        var share = limit / clusterCount;
        var drawn = new int[clusterCount];
        var kept = new List<Bundle>();
        var ranked = bundles.OrderByDescending(bundle => (bundle.Marked, bundle.Edges, bundle.Weight))
            .ThenBy(bundle => (uint)(bundle.From * clusterCount + bundle.To) * 0x9E3779B9);
        foreach (var bundle in ranked)
        {
            var standsOut = bundle.Marked > 0 && kept.Count < limit / 2;
            if (!standsOut && drawn[bundle.From] >= share && drawn[bundle.To] >= share) continue;
            kept.Add(bundle);
            drawn[bundle.From]++;
            drawn[bundle.To]++;
        }

        return kept;
    }
}
