using Congest;

namespace Classics;

/// <summary>
/// A maximal independent set, in O(log n) rounds with high probability (Luby, 1986).
/// </summary>
/// <remarks><code>
/// output: whether this node is in the set
/// until it or a neighbour has joined:
///     draw a lot from a range of about n³
///     send it to the neighbours
///     receive their lots
///     if its own is the least, with IDs to break a tie:
///         join the set, and tell the neighbours
///     hear which neighbours have joined
/// </code></remarks>
[Protocol(Words = 3)]
public partial class LubyMis
{
    [Message] readonly record struct Lot([Words(3)] Int128 Value);
    [Message] readonly record struct Joined;

    [Output] bool inSet;

    [NodeProgram]
    async NodeTask Compete()
    {
        while (!inSet && !Inbox<Joined>().Any())
        {
            var mine = Random.NextWords(3);
            SendAll(new Lot(mine));
            await NextRound();
            inSet = true;
            foreach (var (lot, from) in Inbox<Lot>())
            {
                if ((lot.Value, from.Neighbour).CompareTo((mine, Id)) < 0) inSet = false;
            }

            if (inSet) SendAll(new Joined());
            await NextRound();
        }
    }
}
