using Congest;

namespace Classics;

/// <summary>
/// A maximal independent set, in O(log n) rounds with high probability (Luby, 1986). A phase takes two rounds: the
/// undecided nodes draw lots, and then each that drew less than all its neighbours joins and puts them out.
/// </summary>
[Protocol(Words = 2)]
public partial class LubyMis
{
    // Two words make a tie unlikely. The IDs, which the ports know, break any that is left.
    [Message] readonly record struct Lot(Count High, Count Low);
    [Message] readonly record struct Joined;

    [Output] bool inSet;
    bool isOut, isBeaten;
    Lot mine;

    [OnStart]
    void Draw()
    {
        (mine, isBeaten) = (new Lot(Random.Next(NodeCount), Random.Next(NodeCount)), false);
        SendAll(mine);
        WakeAt(Round + 1);
    }

    [OnMessage]
    void On(Lot lot, Port from) =>
        isBeaten |= (lot.High, lot.Low, from.Neighbour).CompareTo((mine.High, mine.Low, Id)) < 0;

    [OnMessage]
    void On(Joined joined) => isOut = true;

    [OnWake]
    void Continue()
    {
        if (isOut) return;
        if (Round % 2 == 0) Draw();
        else if (isBeaten) WakeAt(Round + 1);
        else Join();
    }

    void Join()
    {
        inSet = true;
        SendAll(new Joined());
    }
}
