namespace Congest.Engine;

/// <summary>All partitions are in this process, so batches change hands without being copied.</summary>
sealed class ThreadTransport(int threads) : Transport
{
    public override int Capacity => threads;

    public override bool IsFirst => true;

    public override T[] Deal<T>(int partitions, Func<int, T> make) => [.. Enumerable.Range(0, partitions).Select(make)];

    public override RoundStatus Exchange(Partition[] local, RoundStatus status)
    {
        for (var from = 0; from < local.Length; from++)
        {
            var sender = local[from].Border;
            if (!sender.HasOutgoing) continue;
            sender.HasOutgoing = false;
            for (var to = 0; to < local.Length; to++)
            {
                if (sender.Outgoing[to].Length == 0) continue;
                var receiver = local[to].Border;
                sender.Outgoing[to].Swap(receiver.Incoming[from]);
                receiver.HasIncoming = true;
            }
        }

        return status;
    }

    public override T Reduce<T>(T local, Func<T, T, T> combine) => local;

    public override ProtocolException? FirstFault(ProtocolException? local) => local;

    public override T[] Gather<T>(T[] local) => local;
}
