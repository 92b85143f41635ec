using Congest;
using Congest.Protocols;

namespace Classics;

/// <summary>
/// Borůvka's minimum spanning tree, from building blocks alone. It takes log n phases of O(D + √n log* n) rounds,
/// however wide the fragments grow. The log* n is that of labelling them.
/// <code>
/// tree ← no edges
/// repeat:
///     the components of tree are the fragments; stop if there is one
///     each node learns which of its edges leave its fragment
///     each fragment finds the lightest of those edges
///     the end inside the fragment tells the other end
///     both add the edge to tree
/// </code>
/// </summary>
public static class Boruvka
{
    /// <summary>Each node's edges in the tree. The network must be connected.</summary>
    [Algorithm]
    public static PerNode<PortSet> Run(Network network)
    {
        var bfs = BfsTree.Build(network);
        PerNode<PortSet> tree = default(PortSet);
        while (true)
        {
            var fragments = Components.Of(bfs, tree);
            if (fragments.Count == 1) return tree;
            var leaving = network.EdgesLeaving(fragments.Labels);
            var lightest = fragments.Least(network.Lightest(leaving));
            var chosen = network.PortsOf(lightest);
            tree = tree.Union(chosen).Union(network.OtherEnds(chosen));
        }
    }
}
