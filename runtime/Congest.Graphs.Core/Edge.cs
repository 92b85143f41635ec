namespace Congest.Graphs;

/// <summary>An undirected edge between two nodes, which are given by index.</summary>
/// <param name="From">The index of one end.</param>
/// <param name="To">The index of the other end.</param>
/// <param name="Weight">The weight, 0 or more.</param>
public readonly record struct Edge(int From, int To, long Weight = 1);
