using Congest;

namespace Classics;

/// <summary>
/// Colours a rooted forest with 0, 1 and 2, in log* n + O(1) rounds (Cole and Vishkin, 1986; the last three colours go
/// as in Goldberg, Plotkin and Shannon, 1988). It works on a directed cycle too.
/// </summary>
/// <remarks><code>
/// input: the parent, and the bits of an ID
/// output: a colour that differs from the parent's
/// the colour is the ID
/// while there may be more than 6 colours:
///     learn the parent's colour
///     i is the lowest bit in which the two differ, or 0 at a root
///     the new colour is 2i + this node's bit i
/// for each of the colours 5, 4 and 3:
///     take the parent's colour, so that siblings are alike; a root takes any other
///     if it now has that colour, take one of 0, 1 and 2 that neither its parent nor its children have
/// </code></remarks>
[Protocol(Words = 1, Model = Model.BroadcastCongest)]
public partial class ColeVishkin
{
    [Input] readonly Port? parent;
    [Input] readonly int idBits;
    [Output] Count colour;

    [NodeProgram]
    async NodeTask Reduce()
    {
        colour = Id.Value;
        var colours = Int128.One << idBits;
        while (colours > 6)
        {
            var above = await ParentsColour();
            var place = above is null ? 0 : (int)long.TrailingZeroCount(colour ^ above.Value);
            colour = 2 * place + ((colour >> place) & 1);
            colours = 2 * (Int128.Log2(colours - 1) + 1);
        }

        for (var unwanted = 5; unwanted >= 3; unwanted--)
        {
            var ofChildren = colour;
            colour = await ParentsColour() ?? LeastOtherThan(colour, null);
            var above = await ParentsColour();
            if (colour == unwanted) colour = LeastOtherThan(ofChildren, above);
        }
    }

    async NodeTask<Count?> ParentsColour()
    {
        foreach (var (theirs, from) in await Exchange<Count>(colour))
        {
            if (from == parent) return theirs;
        }

        return null;
    }

    static Count LeastOtherThan(Count one, Count? other)
    {
        Count least = 0;
        while (least == one || least == other) least += 1;
        return least;
    }
}
