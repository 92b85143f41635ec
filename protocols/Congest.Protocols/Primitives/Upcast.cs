namespace Congest.Protocols;

/// <summary>Before: the nodes have k items between them. After: the root has them all. At most h + k rounds.</summary>
[Protocol(Words = 6, FillRounds = true)]
partial class Upcast<[MaxWidth(6)] T> where T : struct, IPayload<T>
{
    [Message] readonly record struct Item(T Value);

    [Input] Port? parent;
    [Input] IReadOnlyList<T> items;
    List<T>? collected;

    [Output] IReadOnlyList<T> Collected => collected ?? (IReadOnlyList<T>)[];

    [OnStart]
    void Start()
    {
        for (var i = 0; i < items.Count; i++) On(new Item(items[i]));
    }

    [OnMessage]
    void On(Item item)
    {
        if (parent is { } up) Enqueue(up, item);
        else (collected ??= []).Add(item.Value);
    }
}
