using System.Numerics;
using Congest.Graphs;

namespace Congest.Engine;

/// <summary>The size of a word and of B, which are fixed for a network.</summary>
readonly record struct Bandwidth(int WordBits, int Words)
{
    public const int MaxWords = 8;
    public const int MinWordBits = 8;
    public const int MaxWordBits = 64;
    const int FlagBits = 16;
    public const int TerminationBits = 2;

    public int Bits => Words * WordBits + FlagBits;

    public static Bandwidth Of(Graph graph, NetworkOptions options)
    {
        var largest = Math.Max(graph.NodeCount, 2 * graph.TotalWeight);
        for (var node = 0; node < graph.NodeCount; node++) largest = Math.Max(largest, graph.Id(node));
        return new(Math.Max(options.MinWordBits, BitOperations.Log2((ulong)largest) + 1), options.Words);
    }

    /// <summary>The bits that a protocol with this budget may put on an edge in a round.</summary>
    public int UsableBits(int budget) => budget * WordBits + FlagBits - TerminationBits;
}
