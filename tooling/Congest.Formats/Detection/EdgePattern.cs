namespace Congest.Graphs;

/// <summary>What the edges of a reading look like, which tells a graph from numbers that were taken for one.</summary>
sealed class EdgePattern(Reading file)
{
    /// <summary>Above this many edges chance no longer makes a false graph look tidy, so less is asked.</summary>
    const int SmallEdgeCount = 10_000;

    const byte First = 1, Second = 2;

    byte[]? sides;

    public bool IsSmall => file.Edges.Count <= SmallEdgeCount;

    public int Loops
    {
        get
        {
            var ends = file.Edges.Ends;
            var loops = 0;
            for (var at = 0; at < ends.Length; at += 2) loops += ends[at] == ends[at + 1] ? 1 : 0;
            return loops;
        }
    }

    public bool IsLoopy => 4L * Loops >= file.Edges.Count;

    /// <summary>Whether some node is a first end and a second end too, as in all but bipartite graphs.</summary>
    public bool EndsMeet => (sides ?? MarkSides(untilTheyMeet: true)).AsSpan().Contains((byte)(First | Second));

    /// <summary>Whether the two columns draw on one set of labels, as a column of weights does not.</summary>
    public bool EndsMingle
    {
        get
        {
            var marks = (sides ??= MarkSides(untilTheyMeet: false)).AsSpan();
            var both = marks.Count((byte)(First | Second));
            int firsts = marks.Count(First) + both, seconds = marks.Count(Second) + both;
            var (fewer, more) = (Math.Min(firsts, seconds), Math.Max(firsts, seconds));
            return (4 * both >= fewer || !IsSmall) && both > 0 && 4 * fewer >= more;
        }
    }

    /// <summary>No loops, and no pair listed twice the same way round.</summary>
    public bool IsSimple => Loops == 0 && (!IsSmall || Arcs().Count == file.Edges.Count);

    /// <summary>The share of the listed edges that are also listed the other way round.</summary>
    public double MirroredShare
    {
        get
        {
            var arcs = Arcs();
            return arcs.Count(arc => arcs.Contains(long.RotateLeft(arc, 32))) / Math.Max(arcs.Count, 1.0);
        }
    }

    int ComponentCount => Graph.FromEdges(file.NodeCount, Enumerable.Range(0, file.Edges.Count)
        .Select(edge => new Edge(file.Edges.Ends[2 * edge], file.Edges.Ends[2 * edge + 1]))).Components().Max() + 1;

    /// <summary>Whether the labels are whole numbers with no gap between them. Null if some are not numbers.</summary>
    public bool? IsDense
    {
        get
        {
            long least = long.MaxValue, most = 0;
            for (var node = 0; node < file.Labels.Count; node++)
            {
                if (!Words.TryCount(file.Labels[node], out var number)) return null;
                (least, most) = (Math.Min(least, number), Math.Max(most, number));
            }

            return most - least < file.Labels.Count;
        }
    }

    /// <summary>How many more edges than nodes there are.</summary>
    public int Surplus => file.Edges.Count - file.NodeCount;

    /// <summary>Simple and connected, as chance seldom makes a graph.</summary>
    public bool IsTidy => IsSmall ? file.Edges.Count > 0 && IsSimple && ComponentCount == 1 : Loops == 0 && EndsMingle;

    /// <summary>Tidy, and with labels such as someone would choose.</summary>
    public bool IsNatural => IsSmall ? IsDense != false && IsTidy : EndsMeet;

    HashSet<long> Arcs()
    {
        var ends = file.Edges.Ends;
        var arcs = new HashSet<long>(new ArcComparer());
        for (var at = 0; at < ends.Length; at += 2) arcs.Add((long)ends[at] << 32 | (uint)ends[at + 1]);
        return arcs;
    }

    byte[] MarkSides(bool untilTheyMeet)
    {
        var marks = new byte[file.NodeCount];
        var ends = file.Edges.Ends;
        for (var at = 0; at < ends.Length; at++)
        {
            if ((marks[ends[at]] |= at % 2 == 0 ? First : Second) == (First | Second) && untilTheyMeet) break;
        }

        return marks;
    }

    // A long's own hash is its halves' exclusive or, on which the edges of a grid or a path all collide.
    sealed class ArcComparer : IEqualityComparer<long>
    {
        public bool Equals(long one, long other) => one == other;

        public int GetHashCode(long arc) => HashCode.Combine((int)arc, (int)(arc >> 32));
    }
}
