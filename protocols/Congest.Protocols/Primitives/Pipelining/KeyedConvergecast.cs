namespace Congest.Protocols;

/// <summary>
/// Many convergecasts at once. Before: the nodes have values under k keys. After: each key's values are combined at
/// the first node on their way up that keeps that key. O(h + k) rounds, since every edge carries the keys in order.
/// </summary>
[Protocol(Words = 6, FillRounds = true)]
partial class KeyedConvergecast<[MaxWidth(5)] T> where T : struct
{
    [Message] readonly record struct Total(Count Key, T Value);
    [Message] readonly record struct Done;

    [Input] TreeLinks links;
    [Input] IReadOnlyList<Keyed<T>> items;
    [Input] Count? ownKey;
    [Input] Func<T, T, T> combine;
    OrderedMerge<Keyed<T>> merge;
    List<Keyed<T>>? kept;

    /// <summary>The total under the node's own key, or under every key at the root.</summary>
    [Output] IReadOnlyList<Keyed<T>> Kept => kept.OrEmpty();

    [OnStart]
    void Start()
    {
        merge = new(items.Count == 0 ? [] : items.ToArray(), Ports, links.Children);
        Forward();
    }

    [OnMessage]
    void On(Total total, Port from) => merge.Add(new(total.Key, total.Value), from);

    [OnMessage]
    void On(Done _, Port from) => merge.Close(from);

    [OnRoundEnd]
    void Forward()
    {
        while (merge.TryTake(out var least))
        {
            var (key, value) = least;
            while (merge.TryTakeEqual(least, out var same)) value = combine(value, same.Value);
            if (key != ownKey && links.Parent is { } parent) Enqueue(parent, new Total(key, value));
            else Lists.Add(ref kept, new(key, value));
        }

        if (!merge.IsSpent) return;
        if (links.Parent is { } up) Enqueue(up, new Done());
        merge = default;
    }
}
