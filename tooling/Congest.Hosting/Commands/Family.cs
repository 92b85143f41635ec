using Congest.Graphs;
using static Congest.Graphs.GraphFamilies;

namespace Congest.Hosting;

/// <summary>What a family may be asked for.</summary>
sealed record Shape(int Nodes, long Seed, int Degree, int Crossing, int Rows, bool Disjoint)
{
    public int Columns => (int)Math.Round((double)Nodes / Rows);

    public int Edges => (int)Math.Min((long)Nodes * Degree / 2, int.MaxValue);
}

/// <summary>A family of graphs under its name on the command line, with the options that it takes.</summary>
sealed record Family(string Name, string Summary, Func<Shape, Graph> Build, params string[] Options)
{
    public static readonly Family[] All =
    [
        new("path", "Nodes in a line.", shape => GraphFamilies.Path(shape.Nodes)),
        new("cycle", "Nodes in a ring.", shape => Cycle(shape.Nodes)),
        new("star", "One node joined to all others.", shape => Star(shape.Nodes)),
        new("complete", "Every pair joined.", shape => Complete(shape.Nodes)),
        new("grid", "A mesh.", shape => Grid(shape.Rows, shape.Columns), "--rows"),
        new("torus", "A mesh that wraps around.", shape => Torus(shape.Rows, shape.Columns), "--rows"),
        new("hypercube", "Numbers joined where they differ in one bit.",
            shape => Hypercube((int)Math.Round(Math.Log2(shape.Nodes)))),
        new("tree", "A uniformly random tree.", shape => RandomTree(shape.Nodes, shape.Seed)),
        new("random", "A random tree, and random edges up to an average degree.",
            shape => RandomConnected(shape.Nodes, shape.Edges, shape.Seed), "--degree"),
        new("regular", "A random connected graph with one degree.",
            shape => Regular(shape.Nodes, shape.Degree, shape.Seed), "--degree"),
        new("planted", "Two random regular halves, joined by a few edges.",
            shape => Planted(shape.Nodes / 2, shape.Degree, shape.Crossing, shape.Seed), "--degree", "--crossing"),
        new("heavy-path", "Diameter 2, but its first packed tree is a path.", shape => HeavyPath(shape.Nodes))
        {
            HasOwnWeights = true,
        },
        new("lower-bound", "Paths under a tree, whose cut tells whether two sets meet (Das Sarma et al.).",
            shape => LowerBound(shape.Rows, shape.Columns, !shape.Disjoint, shape.Seed), "--rows", "--disjoint")
        {
            HasOwnWeights = true,
        },
    ];

    public bool HasOwnWeights { get; init; }

    public static Family Named(string name) =>
        All[Values.Pick("family", name, Array.ConvertAll(All, entry => entry.Name))];
}
