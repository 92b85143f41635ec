namespace Congest.Protocols;

/// <summary>
/// T_F: the fragments of a spanning tree as a rooted tree, which the leader works out from the links.
/// </summary>
sealed class FragmentTree
{
    public FragmentTree(IReadOnlyList<FragmentLink> links, NodeId rootFragment)
    {
        // Link i has the ends 2i and 2i + 1.
        var endsIn = Enumerable.Range(0, 2 * links.Count).ToLookup(FragmentOf);
        List<NodeId> names = [rootFragment];
        Directions = new Direction[links.Count];
        for (var number = 0; number < names.Count; number++)
        {
            foreach (var end in endsIn[names[number]].Where(end => Directions[end / 2].Child == 0))
            {
                Directions[end / 2] = new Direction(names.Count, LowIsChild: end % 2 == 1);
                var otherEnd = end % 2 == 0 ? end + 1 : end - 1;
                names.Add(FragmentOf(otherEnd));
                Parents.Add(number);
            }
        }

        NodeId FragmentOf(int end) => end % 2 == 0 ? links[end / 2].Low : links[end / 2].High;
    }

    /// <summary>
    /// The parent of each fragment, by number. The root is 0, and a parent comes before its children.
    /// </summary>
    public List<long> Parents { get; } = [0];

    public Direction[] Directions { get; }
}

/// <summary>Which way a link between two fragments hangs.</summary>
/// <param name="Child">The number of the fragment below it.</param>
/// <param name="LowIsChild">Whether the end with the lower ID lies in that fragment.</param>
[Message]
readonly partial record struct Direction(Count Child, bool LowIsChild);

/// <summary>What a node knows of its place in a fragmented tree.</summary>
/// <param name="Inside">Its edges within its fragment.</param>
/// <param name="Heads">At r_i, the node of a fragment that is nearest to the root, the fragment's number.</param>
/// <param name="Up">At r_i, the link to the fragment above.</param>
/// <param name="Down">Its links to fragments below.</param>
readonly record struct Placement(PortSet Inside, Count? Heads, Port? Up = null, PortSet Down = default)
{
    public PortSet Edges => Inside.Union(Down).With(Up);

    /// <summary>The same with some links, at which this node is the end with the lower ID or the other.</summary>
    public Placement With(IReadOnlyList<Keyed<Direction>> links, PortList ports, bool isLow)
    {
        var placement = this;
        for (var i = 0; i < links.Count; i++)
        {
            var port = ports[(int)links[i].Key];
            var (child, lowIsChild) = links[i].Value;
            placement = lowIsChild == isLow
                ? placement with { Heads = child, Up = port }
                : placement with { Down = placement.Down.With(port) };
        }

        return placement;
    }
}
