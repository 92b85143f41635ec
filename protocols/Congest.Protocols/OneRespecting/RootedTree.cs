using System.Collections.Immutable;

namespace Congest.Protocols;

/// <summary>
/// A tree on 0 to k − 1 that every node works out alike from a table, with ancestor queries in O(log k).
/// </summary>
sealed class RootedTree
{
    readonly ImmutableArray<int> parents, jumps, firsts, sizes;

    /// <summary>
    /// Takes each vertex's parent. The root, 0, is its own, and every other has one with a lower number.
    /// </summary>
    public RootedTree(ImmutableArray<int> parents)
    {
        var count = parents.Length;
        var size = new int[count];
        Array.Fill(size, 1);
        for (var vertex = count - 1; vertex > 0; vertex--) size[parents[vertex]] += size[vertex];

        var first = new int[count];
        var numbered = new int[count];
        var depth = new int[count];
        var jump = new int[count];
        for (var vertex = 1; vertex < count; vertex++)
        {
            var parent = parents[vertex];
            first[vertex] = first[parent] + 1 + numbered[parent];
            numbered[parent] += size[vertex];

            // Myers's skew-binary jumps: two equal jumps in a row become one.
            var near = jump[parent];
            var far = jump[near];
            depth[vertex] = depth[parent] + 1;
            jump[vertex] = depth[parent] - depth[near] == depth[near] - depth[far] ? far : parent;
        }

        this.parents = parents;
        jumps = [.. jump];
        firsts = [.. first];
        sizes = [.. size];
    }

    public int Count => parents.Length;

    public int Parent(int vertex) => parents[vertex];

    /// <summary>Whether a vertex lies in the subtree of another, itself included.</summary>
    public bool Covers(int ancestor, int vertex) =>
        firsts[ancestor] <= firsts[vertex] && firsts[vertex] < firsts[ancestor] + sizes[ancestor];

    /// <summary>The highest ancestor of a vertex that does not cover the other. The vertex itself must not.</summary>
    public int BranchOf(int vertex, int other)
    {
        while (!Covers(parents[vertex], other)) vertex = Covers(jumps[vertex], other) ? parents[vertex] : jumps[vertex];
        return vertex;
    }
}
