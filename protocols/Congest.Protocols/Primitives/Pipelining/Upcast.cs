namespace Congest.Protocols;

/// <summary>Before: the nodes have k items between them. After: the root has them all. At most h + k rounds.</summary>
[Protocol(Words = 6, FillRounds = true)]
partial class Upcast<[MaxWidth(6)] T> where T : struct
{
    [Message] readonly record struct Item(T Value);

    [Input] Port? parent;
    [Input] IReadOnlyList<T> items;
    List<T>? collected;
    int[]? heardByPort;

    [Output] IReadOnlyList<T> Collected => collected.OrEmpty();

    /// <summary>The origin of each item that the node passed on or collected, for a <see cref="Reply{T}"/>.</summary>
    [Output] ReturnAddresses origins;

    [OnStart]
    void Start()
    {
        for (var place = 0; place < items.Count; place++) PassOn(new Item(items[place]), new(ReturnAddress.Own, place));
    }

    [OnMessage]
    void On(Item item, Port from)
    {
        heardByPort ??= new int[Ports.Count];
        PassOn(item, new ReturnAddress(from.Index, heardByPort[from.Index]));
        heardByPort[from.Index]++;
    }

    void PassOn(Item item, ReturnAddress origin)
    {
        origins.Add(origin);
        if (parent is { } up) Enqueue(up, item);
        else Lists.Add(ref collected, item.Value);
    }
}
