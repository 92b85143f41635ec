using System.Collections;

namespace Congest.Graphs;

/// <summary>Labels that become strings only when asked for, since a large graph shows few of them.</summary>
sealed class LazyLabels(int count, Func<int, string> label) : IReadOnlyList<string>
{
    public int Count => count;

    public string this[int index] =>
        (uint)index < count ? label(index) : throw new ArgumentOutOfRangeException(nameof(index));

    public IEnumerator<string> GetEnumerator() => Enumerable.Range(0, count).Select(label).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
