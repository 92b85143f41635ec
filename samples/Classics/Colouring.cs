using Congest;

namespace Classics;

/// <summary>
/// A (Δ+1)-colouring, in O(log n) rounds with high probability (Johansson, 1999). A node's colour is from 0 to its own
/// degree. A phase takes two rounds: each uncoloured node tries a free colour, and keeps it if no neighbour tried it.
/// </summary>
[Protocol(Words = 1)]
public partial class Colouring
{
    [Message] readonly record struct Trying(Count Colour);
    [Message] readonly record struct Keeping(Count Colour);

    [Output] Count colour;
    readonly List<Count> free = [];
    bool clashes;

    [OnStart]
    void Start()
    {
        for (var candidate = 0; candidate <= Ports.Count; candidate++) free.Add(candidate);
        TryAColour();
    }

    [OnMessage]
    void On(Trying neighbour) => clashes |= neighbour.Colour == colour;

    [OnMessage]
    void On(Keeping neighbour) => free.Remove(neighbour.Colour);

    [OnWake]
    void Continue()
    {
        if (Round % 2 == 0) TryAColour();
        else if (clashes) WakeAt(Round + 1);
        else SendAll(new Keeping(colour));
    }

    void TryAColour()
    {
        (colour, clashes) = (free[Random.Next(free.Count)], false);
        SendAll(new Trying(colour));
        WakeAt(Round + 1);
    }
}
