namespace Congest;

/// <summary>
/// Processes that run one network together, each with a partition of its nodes. <c>Congest.Mpi</c> provides one.
/// Every process makes the same calls in the same order.
/// </summary>
public interface ICluster
{
    /// <summary>This process's number, from 0.</summary>
    int Rank { get; }

    /// <summary>The number of processes.</summary>
    int Size { get; }

    /// <summary>
    /// Sends the i-th of <see cref="Size"/> equal shares to process i, and receives its share for this one.
    /// </summary>
    void AllToAll(ReadOnlySpan<ulong> outgoing, Span<ulong> incoming);

    /// <summary>
    /// Sends the i-th buffer to process i, and fills the i-th from it. Both ends know each length, which may be 0.
    /// </summary>
    void Swap(ReadOnlySpan<ReadOnlyMemory<ulong>> outgoing, ReadOnlySpan<Memory<ulong>> incoming);
}
