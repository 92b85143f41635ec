namespace Congest.Graphs;

/// <summary>
/// Families of connected graphs. Edges weigh 1 unless stated. The same arguments give the same graph on every
/// operating system and version of .NET. Arguments that no graph fits throw an <see cref="ArgumentException"/>.
/// </summary>
public static partial class GraphFamilies
{
    const long MaxNodes = 100_000_000;
    const long MaxEdges = 200_000_000;

    /// <summary>The path 0, 1, ..., n - 1.</summary>
    public static Graph Path(int n)
    {
        Require(n >= 1, $"A path needs at least 1 node, not {n}.");
        return Build(n, n - 1, Enumerable.Range(1, n - 1).Select(node => new Edge(node - 1, node)));
    }

    /// <summary>The cycle 0, 1, ..., n - 1, 0.</summary>
    public static Graph Cycle(int n)
    {
        Require(n >= 3, $"A cycle needs at least 3 nodes, not {n}.");
        return Build(n, n, Enumerable.Range(0, n).Select(node => new Edge(node, (node + 1) % n)));
    }

    /// <summary>Node 0 joined to n - 1 leaves.</summary>
    public static Graph Star(int n)
    {
        Require(n >= 1, $"A star needs at least 1 node, not {n}.");
        return Build(n, n - 1, Enumerable.Range(1, n - 1).Select(leaf => new Edge(0, leaf)));
    }

    /// <summary>Every pair of n nodes joined.</summary>
    public static Graph Complete(int n)
    {
        Require(n >= 1, $"A complete graph needs at least 1 node, not {n}.");
        return Build(n, PairCount(n), Pairs(n));
    }

    /// <summary>A mesh, in which the node at (row, column) has the index row · columns + column.</summary>
    public static Graph Grid(int rows, int columns)
    {
        Require(rows >= 1 && columns >= 1, $"A grid needs at least 1 row and 1 column, not {rows} by {columns}.");
        return Mesh(rows, columns, wraps: false);
    }

    /// <summary>A <see cref="Grid"/> whose rows and columns wrap around, so every degree is 4.</summary>
    public static Graph Torus(int rows, int columns)
    {
        Require(rows >= 3 && columns >= 3, $"A torus needs at least 3 rows and 3 columns, not {rows} by {columns}.");
        return Mesh(rows, columns, wraps: true);
    }

    /// <summary>2^dimensions nodes, joined where their indices differ in one bit.</summary>
    public static Graph Hypercube(int dimensions)
    {
        Require(dimensions is >= 0 and <= 23, $"A hypercube needs from 0 to 23 dimensions, not {dimensions}.");
        var n = 1 << dimensions;
        var edges = from node in Enumerable.Range(0, n)
                    from bit in Enumerable.Range(0, dimensions)
                    where (node & (1 << bit)) == 0
                    select new Edge(node, node | (1 << bit));
        return Build(n, (long)n * dimensions / 2, edges);
    }

    /// <summary>
    /// A path with edges of weight n, whose first node has an edge of weight 1 to every node that is not next to it.
    /// The diameter is at most 2, but the first tree of a packing is the whole path.
    /// </summary>
    public static Graph HeavyPath(int n)
    {
        Require(n >= 2, $"A heavy path needs at least 2 nodes, not {n}.");
        var path = Enumerable.Range(1, n - 1).Select(node => new Edge(node - 1, node, n));
        var shortcuts = Enumerable.Range(2, n - 2).Select(node => new Edge(0, node));
        return Build(n, 2L * n - 3, path.Concat(shortcuts));
    }

    static Graph Mesh(int rows, int columns, bool wraps)
    {
        var n = (long)rows * columns;
        return Build(n, wraps ? 2 * n : 2 * n - rows - columns, Edges());

        IEnumerable<Edge> Edges()
        {
            for (var node = 0; node < n; node++)
            {
                var (row, column) = Math.DivRem(node, columns);
                if (wraps || column + 1 < columns) yield return new Edge(node, row * columns + (column + 1) % columns);
                if (wraps || row + 1 < rows) yield return new Edge(node, (row + 1) % rows * columns + column);
            }
        }
    }

    static long PairCount(int n) => (long)n * (n - 1) / 2;

    static IEnumerable<Edge> Pairs(int n) =>
        Enumerable.Range(0, n).SelectMany(to => Enumerable.Range(0, to), (to, from) => new Edge(from, to));

    static Graph Build(long nodeCount, long edgeCount, IEnumerable<Edge> edges)
    {
        RequireSize(nodeCount, edgeCount);
        return Graph.FromEdges((int)nodeCount, edges);
    }

    static void RequireSize(long nodes, long edges)
    {
        Require(nodes <= MaxNodes, $"That graph would have {nodes:N0} nodes. The limit is {MaxNodes:N0}.");
        Require(edges <= MaxEdges, $"That graph would have {edges:N0} edges. The limit is {MaxEdges:N0}.");
    }

    static void Require(bool holds, FormattableString otherwise)
    {
        if (!holds) throw new ArgumentException(FormattableString.Invariant(otherwise));
    }
}
