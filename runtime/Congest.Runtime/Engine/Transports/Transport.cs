namespace Congest.Engine;

/// <summary>
/// The seam between partitions. Every process calls the same members in the same order, which it can because an
/// algorithm branches only on common knowledge.
/// </summary>
abstract class Transport
{
    /// <summary>The most partitions that the network can have.</summary>
    public abstract int Capacity { get; }

    /// <summary>Whether this is the process that holds the graph.</summary>
    public abstract bool IsFirst { get; }

    /// <summary>
    /// The first process makes a value for each partition. Returns those of the partitions that run here.
    /// </summary>
    public abstract T[] Deal<T>(int partitions, Func<int, T> make);

    /// <summary>Carries the batches of the round that has just run, and agrees on what comes next.</summary>
    public abstract RoundStatus Exchange(Partition[] local, RoundStatus status);

    /// <summary>Combines a value from each process, in order, and gives all of them the result.</summary>
    public abstract T Reduce<T>(T local, Func<T, T, T> combine) where T : unmanaged;

    /// <summary>The values of every process, one after another.</summary>
    public abstract T[] Gather<T>(T[] local);

    /// <summary>The fault that ends the run, if any process has one.</summary>
    public abstract ProtocolException? FirstFault(ProtocolException? local);

    public bool Any(bool local) => Reduce(local, static (one, other) => one || other);
}

/// <summary>What is known at the end of a round.</summary>
/// <param name="Next">The next round in which anything happens, or <see cref="long.MaxValue"/>.</param>
/// <param name="Faulted">Whether a partition has a fault.</param>
/// <param name="Cancelled">Whether the run has been cancelled.</param>
readonly record struct RoundStatus(long Next, bool Faulted, bool Cancelled);
