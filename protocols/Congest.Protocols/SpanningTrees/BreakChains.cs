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

    [Input, Output] Fragment fragment = null!;
    bool isLower, hasHigherProposer;

    [NodeProgram]
    async NodeTask ColourFragment()
    {
        if (fragment.IsSmall && !fragment.IsRoot) return;
        long colour = Id;
        Spread(colour);
        if (fragment.Chosen is not { } chosen)
        {
            // The head of a tree has no colour above it. It keeps its last one to itself, so the fragments that
            // chose it never withdraw.
            for (var step = 1; step < Steps; step++) Spread(colour & 1);
            return;
        }

        for (var step = 0; step < Steps; step++)
        {
            colour = FirstDifference(colour, await ColourAbove());
            Spread(colour);
        }

        isLower = colour < await ColourAbove();
        if (!isLower) Send(chosen, new Higher());
        WithdrawIfLowest();
    }

    async NodeTask<long> ColourAbove()
    {
        do await AnyMessage();
        while (!Inbox<Colour>().Any());
        return Inbox<Colour>()[0].Message.Value;
    }

    [OnMessage]
    void On(Colour above)
    {
        if (!fragment.IsRoot) Spread(above.Value);
    }

    [OnMessage]
    void On(Higher higher)
    {
        if (!hasHigherProposer && fragment.Parent is { } parent) Send(parent, higher);
        hasHigherProposer = true;
        WithdrawIfLowest();
    }

    void WithdrawIfLowest()
    {
        if (isLower && hasHigherProposer) fragment.Chosen = null;
    }

    void Spread(long value)
    {
        if (fragment.IsSmall) EnqueueAll(new Colour(value), to: fragment.Children);
        EnqueueAll(new Colour(value), to: fragment.Proposers);
    }

    static long FirstDifference(long own, long above)
    {
        var bit = BitOperations.TrailingZeroCount(own ^ above);
        return 2 * bit + ((own >> bit) & 1);
    }
}
