namespace Congest.Engine;

/// <summary>
/// The seam between partitions. Every process calls the same members in the same order, which it can because an
/// algorithm branches only on common knowledge.
/// </summary>
abstract class Transport
{
    /// <summary>The number of partitions in the whole network.</summary>
    public abstract int Partitions { get; }

    /// <summary>The partitions that this process runs.</summary>
    public abstract Range Local { get; }

    /// <summary>Carries the parcels of the round that has just run, and agrees on what comes next.</summary>
    public abstract RoundStatus Exchange(Partition[] local, long round, RoundStatus status);

    /// <summary>Combines a value from each process, and gives all of them the result.</summary>
    public abstract T Reduce<T>(T local, Func<T, T, T> combine) where T : unmanaged;

    /// <summary>The fault that ends the run, if any process has one.</summary>
    public abstract ProtocolException? FirstFault(ProtocolException? local);

    /// <summary>Whether every process holds an equal value.</summary>
    public abstract bool AllHold<T>(T value);

    /// <summary>For the observer: the values of every process, one after another.</summary>
    public abstract T[] Gather<T>(T[] local);
}

/// <summary>What is known at the end of a round.</summary>
/// <param name="Next">The next round in which anything happens, or <see cref="long.MaxValue"/>.</param>
/// <param name="Faulted">Whether a partition has a fault.</param>
/// <param name="Cancelled">Whether the run has been cancelled.</param>
readonly record struct RoundStatus(long Next, bool Faulted, bool Cancelled);
