using Congest.Mpi;

namespace Congest.Hosting;

/// <summary>
/// An application as one rank of an MPI job. Rank 0 reads the file, writes the outputs and gives the exit status.
/// The others only run their share of the network.
/// </summary>
static class MpiJob
{
    public const string Switch = "--mpi";

    static readonly string[] RankSettings = ["OMPI_COMM_WORLD_RANK", "PMIX_RANK", "PMI_RANK", "SLURM_PROCID"];
    static readonly TimeSpan TimeForFirstRankToReport = TimeSpan.FromSeconds(10), Moment = TimeSpan.FromSeconds(1);

    public static ExitStatus Run(string name, Terminal terminal, Func<Terminal, ExitStatus> command)
    {
        if (Join() is not { } cluster) return ExitStatus.Done;

        // The launcher makes every output look like a terminal, so nothing is taken to be one.
        var ranks = new Ranks(cluster);
        using var ofRank = cluster.Rank == 0
            ? new Terminal(terminal.Input, terminal.Output, terminal.ErrorStream) { Ranks = ranks }
            : new Terminal(Stream.Null, Stream.Null, Stream.Null) { Ranks = ranks, OfProcess = terminal };
        try
        {
            var status = command(ofRank);
            cluster.Leave();
            return cluster.Rank == 0 ? status : ExitStatus.Done;
        }
        catch (Exception fault)
        {
            // Some faults are sure to reach every rank alike, others may, and once is enough to say them.
            if (cluster.Rank > 0)
                Thread.Sleep(fault is AppException or ProtocolException ? TimeForFirstRankToReport : Moment);
            var status = Dispatcher.Report(fault, terminal, cluster.Rank == 0 ? name : $"{name}, rank {cluster.Rank}");
            cluster.Abort((int)status);
            return status;
        }
    }

    static MpiCluster? Join()
    {
        try
        {
            return MpiCluster.Join();
        }
        catch (MpiUnavailableException missing)
        {
            // Without MPI the ranks cannot agree on who speaks, but the launcher has numbered them.
            var isFirst = RankSettings.Select(Environment.GetEnvironmentVariable).All(rank => rank is null or "0");
            return isFirst ? throw new AppException(missing.Message) : null;
        }
    }
}
