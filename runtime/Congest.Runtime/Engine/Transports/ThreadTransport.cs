namespace Congest.Engine;

/// <summary>All partitions are in this process, so parcels change hands without being copied.</summary>
sealed class ThreadTransport(int threads) : Transport
{
    public override int Capacity => threads;

    public override bool IsFirst => true;

    public override T[] Deal<T>(int partitions, Func<int, T> make) => [.. Enumerable.Range(0, partitions).Select(make)];

    public override RoundStatus Exchange(Partition[] local, long round, RoundStatus status)
    {
        for (var from = 0; from < local.Length; from++)
        {
            var sender = local[from].Border;
            if (!sender.HasDepartures) continue;
            sender.HasDepartures = false;
            for (var to = 0; to < local.Length; to++)
            {
                if (sender.Departures[to].Length == 0) continue;
                var receiver = local[to].Border;
                sender.Departures[to].Trade(receiver.Arrivals[from]);
                (receiver.HasArrivals, local[to].NextRound) = (true, round + 1);
            }
        }

        return status;
    }

    public override T Reduce<T>(T local, Func<T, T, T> combine) => local;

    public override ProtocolException? FirstFault(ProtocolException? local) => local;

    public override T[] Gather<T>(T[] local) => local;
}
