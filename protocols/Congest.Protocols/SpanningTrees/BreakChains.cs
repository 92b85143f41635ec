using System.Numerics;

namespace Congest.Protocols;

/// <summary>
/// The chosen edges join the small fragments into trees, which may be long chains. This withdraws some choices, so that
/// each piece that is left has at least two fragments and is at most 12 deep. 6·(2H + 1) rounds.
/// </summary>
/// <remarks>
/// Four steps of Cole and Vishkin's rule, which is log* of any ID, give the fragments six colours. One withdraws if
/// its colour is below that of the fragment it chose and of some fragment that chose it, as happens within 11 steps
/// of any chain.
/// </remarks>
[Protocol(Words = 1)]
partial class BreakChains
{
    public const int DeepestPiece = 12;
    public const int Hops = Steps + 2;
    const int Steps = 4;

    [Message] readonly record struct Colour(Count Value);
    [Message] readonly record struct Higher;

    [Input] Fragment fragment;
    [Input, Output] Proposal proposal;
    long colour;
    int coloursHeard;
    bool isLower, hasHigherSuitor;

    [Output] bool Withdraws => isLower && hasHigherSuitor;

    [OnStart]
    void Start()
    {
        // Two fragments that chose each other: the end with the lower ID heads their tree.
        if (proposal.Chosen is { } edge && proposal.Suitors.Contains(edge))
            proposal = Id < edge.Neighbour
                ? proposal with { Chosen = null }
                : proposal with { Suitors = proposal.Suitors.Without(edge) };

        colour = Id;
        if (proposal.IsSmall && !fragment.Links.IsRoot) return;
        Spread(colour);
        if (proposal.Chosen is not null) return;

        // The head of a tree has no colour above it. It keeps its last colour to itself, so its suitors never withdraw.
        for (var step = 1; step < Steps; step++) Spread(colour & 1);
    }

    [OnMessage]
    void On(Colour above)
    {
        if (proposal.Chosen is not { } chosen) Spread(above.Value);
        else if (coloursHeard++ < Steps) Spread(colour = FirstDifference(colour, above.Value));
        else if (colour < above.Value) isLower = true;
        else Send(chosen, new Higher());
    }

    [OnMessage]
    void On(Higher higher)
    {
        if (!hasHigherSuitor && fragment.Links.Parent is { } parent) Send(parent, higher);
        hasHigherSuitor = true;
    }

    void Spread(long value)
    {
        if (proposal.IsSmall) EnqueueAll(new Colour(value), to: fragment.Links.Children);
        EnqueueAll(new Colour(value), to: proposal.Suitors);
    }

    static long FirstDifference(long own, long above)
    {
        var bit = BitOperations.TrailingZeroCount(own ^ above);
        return 2 * bit + (own >> bit & 1);
    }
}
