namespace Congest.Protocols;

/// <summary>Where an item of an upcast came from.</summary>
/// <param name="Source">The index of a child's port, or <see cref="Own"/>.</param>
/// <param name="Place">The item's place among those from that source.</param>
readonly record struct ReturnAddress(int Source, int Place)
{
    public const int Own = -1;
}

/// <summary>
/// The origin of each item that a node has passed up. Most nodes of a deep tree only repeat one child's items, and
/// need no list for that.
/// </summary>
struct ReturnAddresses
{
    List<ReturnAddress>? listed;
    int onlySource;

    public int Count { get; private set; }

    public readonly ReturnAddress this[int item] => listed?[item] ?? new(onlySource, item);

    public void Add(ReturnAddress origin)
    {
        if (Count == 0) onlySource = origin.Source;
        if (listed is null && origin != this[Count])
        {
            listed = new(Math.Max(8, 2 * Count));
            for (var place = 0; place < Count; place++) listed.Add(new(onlySource, place));
        }

        listed?.Add(origin);
        Count++;
    }
}
