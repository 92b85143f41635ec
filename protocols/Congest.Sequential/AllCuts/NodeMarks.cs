namespace Congest.Sequential;

/// <summary>A set of nodes that is emptied in constant time.</summary>
sealed class NodeMarks(int nodeCount)
{
    readonly long[] stamps = new long[nodeCount];
    long current = 1;

    public bool this[int node] => stamps[node] == current;

    public void Add(int node) => stamps[node] = current;

    public void Clear() => current++;
}
