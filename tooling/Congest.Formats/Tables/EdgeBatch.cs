namespace Congest.Graphs;

/// <summary>
/// Holds edges back so that their labels are looked up many at a time. One by one, the look-ups of a large file each
/// wait for memory, and took most of the reading time.
/// </summary>
sealed class EdgeBatch(Reading file)
{
    const int Size = 32;

    readonly int[] starts = new int[2 * Size + 1];
    readonly LabelTable table = file.Labels;
    readonly LabelKey[] keys = new LabelKey[2 * Size];
    readonly DecimalWeight?[] weights = new DecimalWeight?[Size];
    readonly int[] lines = new int[Size];
    byte[] labels = new byte[4096];
    int count;

    public void Add(ReadOnlySpan<byte> from, ReadOnlySpan<byte> to, DecimalWeight? weight, int line)
    {
        file.CheckLabelLength(Math.Max(from.Length, to.Length), line);
        keys[2 * count] = table.Announce(from);
        keys[2 * count + 1] = table.Announce(to);
        var middle = starts[2 * count + 1] = starts[2 * count] + from.Length;
        var end = starts[2 * count + 2] = middle + to.Length;
        if (end > labels.Length) Array.Resize(ref labels, 2 * end);
        from.CopyTo(labels.AsSpan(middle - from.Length));
        to.CopyTo(labels.AsSpan(middle));
        weights[count] = weight;
        lines[count] = line;
        if (++count == Size) Flush();
    }

    public void Flush()
    {
        table.AnnounceTexts(keys.AsSpan(0, 2 * count));
        for (var edge = 0; edge < count; edge++)
            file.AddEdge(Node(2 * edge), Node(2 * edge + 1), weights[edge], lines[edge]);
        file.CheckNodeCount(lines[0]);
        count = 0;
    }

    int Node(int end) => table.Intern(labels.AsSpan(starts[end], starts[end + 1] - starts[end]), keys[end]);
}
