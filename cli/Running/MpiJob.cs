using Congest.Mpi;

namespace Congest.Cli;

/// <summary>
/// The tool as one rank of an MPI job. Rank 0 reads the file, writes the outputs and gives the exit status. The others
/// only run their share of the network.
/// </summary>
static class MpiJob
{
    public const string Flag = "--mpi";

    static readonly string[] RankSettings = ["OMPI_COMM_WORLD_RANK", "PMIX_RANK", "PMI_RANK", "SLURM_PROCID"];
    static readonly TimeSpan TimeForFirstRankToReport = TimeSpan.FromSeconds(30);

    public static ExitStatus Run(Terminal terminal, Func<Terminal, ExitStatus> command)
    {
        if (Join() is not { } cluster) return ExitStatus.Done;

        // The launcher makes every output look like a terminal, so nothing is taken to be one.
        using var ofRank = cluster.Rank == 0
            ? new Terminal(terminal.Input, terminal.Output, terminal.ErrorStream) { Cluster = cluster }
            : new Terminal(Stream.Null, Stream.Null, Stream.Null) { Cluster = cluster };
        try
        {
            var status = command(ofRank);
            cluster.Leave();
            return cluster.Rank == 0 ? status : ExitStatus.Done;
        }
        catch (Exception fault)
        {
            // These reach every rank alike, and once is enough to say them.
            if (cluster.Rank > 0 && fault is ToolException or ProtocolException) Thread.Sleep(TimeForFirstRankToReport);
            var status = Tool.Report(fault, terminal, cluster.Rank == 0 ? "congest" : $"congest, rank {cluster.Rank}");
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
            return isFirst ? throw new ToolException(missing.Message) : null;
        }
    }
}
