namespace Congest.Sequential;

/// <summary>
/// The nodes in an order in which every minimum cut has a stretch as one side. The order depends on the cuts alone, and
/// not on how they were found.
/// </summary>
sealed class CutLayout
{
    readonly int[] order;
    readonly List<NestedCut> nested;
    readonly Dictionary<NestedCut, Extent> extents = [];
    readonly Dictionary<NestedCut, int> starts = [];

    public CutLayout(NestedCut top)
    {
        foreach (var cut in Enumerable.Reverse(top.WithDescendants())) Arrange(cut);
        nested = top.WithDescendants();
        order = new int[extents[top].Size];
        starts[top] = 0;
        foreach (var cut in nested)
        {
            cut.Own.CopyTo(order, starts[cut]);
            var next = starts[cut] + cut.Own.Count;
            foreach (var child in cut.Children)
            {
                starts[child] = next;
                next += extents[child].Size;
            }
        }
    }

    public long CutCount => nested.Count - 1 + Cycles.Sum(cycle => InnerRuns(cycle.Children.Count));

    IEnumerable<NestedCut> Cycles => nested.Where(cut => cut.IsCycle);

    /// <summary>Every cut once.</summary>
    public IEnumerable<Stretch> Cuts()
    {
        foreach (var cut in nested.Skip(1)) yield return StretchOf(cut);
        foreach (var borders in Cycles.Select(Borders))
        {
            // One child, and all the children together, are nested cuts and have been listed.
            for (var length = 2; length < borders.Length - 1; length++)
            {
                for (var first = 0; first + length < borders.Length; first++)
                    yield return new Stretch(borders[first], borders[first + length]);
            }
        }
    }

    public Stretch MostEven() => nested.Skip(1).Select(StretchOf).Concat(Cycles.SelectMany(RunsNearHalf))
        .MinBy(stretch => Math.Abs(order.Length - 2L * stretch.Length));

    public int[] SmallerSide(Stretch stretch)
    {
        // Of two equal sides it is the one with node 0, which no stretch holds.
        int[] side = 2 * stretch.Length < order.Length
            ? [.. order.AsSpan(stretch.Start, stretch.Length)]
            : [.. order.AsSpan(0, stretch.Start), .. order.AsSpan(stretch.End)];
        Array.Sort(side);
        return side;
    }

    /// <summary>The cactus's edges, of weight 2 for a bridge and 1 round a cycle.</summary>
    public IEnumerable<(NestedCut From, NestedCut To, long Weight)> CactusEdges()
    {
        foreach (var parent in nested)
        {
            foreach (var child in parent.Children)
            {
                if (!child.IsCycle && !parent.IsCycle) yield return (parent, child, 2);
                if (!child.IsCycle) continue;

                // A cycle passes through its parent. Where that is a cycle too, the two meet in an empty node.
                var junction = parent.IsCycle ? child : parent;
                var previous = junction;
                foreach (var next in child.Children.Append(junction))
                {
                    yield return (previous, next, 1);
                    previous = next;
                }
            }
        }
    }

    static long InnerRuns(long children) => children * (children - 1) / 2 - 1;

    // A region that turned out to be a single cut has left that cut in the nesting twice.
    static NestedCut Unwrapped(NestedCut cut) =>
        cut is { Own.Count: 0, Children.Count: 1 } ? cut.Children.First() : cut;

    // Children go by their least nodes. A cycle can only be turned round.
    void Arrange(NestedCut cut)
    {
        List<NestedCut> children = [.. cut.Children.Select(Unwrapped)];
        if (!cut.IsCycle) children.Sort((one, other) => extents[one].LeastNode - extents[other].LeastNode);
        else if (extents[children[0]].LeastNode > extents[children[^1]].LeastNode) children.Reverse();

        var size = cut.Own.Count;
        var leastNode = size > 0 ? cut.Own[0] : int.MaxValue;
        cut.Children.Clear();
        foreach (var child in children)
        {
            cut.Children.AddLast(child);
            size += extents[child].Size;
            leastNode = Math.Min(leastNode, extents[child].LeastNode);
        }

        extents[cut] = new Extent(size, leastNode);
    }

    Stretch StretchOf(NestedCut cut) => new(starts[cut], starts[cut] + extents[cut].Size);

    int[] Borders(NestedCut cycle) => [.. cycle.Children.Select(child => starts[child]), StretchOf(cycle).End];

    // From each child, the longest run of at most half the nodes, and the next longer one.
    IEnumerable<Stretch> RunsNearHalf(NestedCut cycle)
    {
        var borders = Borders(cycle);
        var end = 0;
        for (var first = 0; first < borders.Length - 1; first++)
        {
            end = Math.Max(end, first + 1);
            while (end + 1 < borders.Length && borders[end + 1] - borders[first] <= order.Length / 2) end++;
            yield return new Stretch(borders[first], borders[end]);
            if (end + 1 < borders.Length) yield return new Stretch(borders[first], borders[end + 1]);
        }
    }

    /// <summary>The places from <paramref name="Start"/> up to, but not including, <paramref name="End"/>.</summary>
    public readonly record struct Stretch(int Start, int End)
    {
        public int Length => End - Start;
    }

    readonly record struct Extent(int Size, int LeastNode);
}
