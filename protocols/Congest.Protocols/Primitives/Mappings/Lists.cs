namespace Congest.Protocols;

/// <summary>Most nodes of a large network see no item at all, so they make their lists on demand.</summary>
static class Lists
{
    public static void Add<T>(ref List<T>? list, T item)
    {
        list ??= [];
        list.Add(item);
    }

    public static IReadOnlyList<T> OrEmpty<T>(this List<T>? list) => list ?? (IReadOnlyList<T>)[];
}
