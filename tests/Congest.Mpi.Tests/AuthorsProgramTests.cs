namespace Congest.Mpi.Tests;

public class AuthorsProgramTests
{
    const string Program = "Congest.Mpi.AuthorsProgram";

    [SkippableTheory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void With_one_changed_line_it_prints_what_one_process_prints_and_only_once(int ranks)
    {
        var job = Job.OnRanks(ranks, Program, ["mpi"]);
        Assert.Equal(Job.Alone(Program, ["alone"]), job);
        Assert.Contains("Messages = 1440", job.Output);
    }

    [SkippableTheory]
    [InlineData("Violation", "Rumour.Value is -1")]
    [InlineData("Exception", "Out of gossip.")]
    public void A_fault_on_one_rank_ends_all_with_that_one_message(string mishap, string cause)
    {
        var job = Job.OnRanks(3, Program, ["mpi", mishap]);
        Assert.NotEqual(0, job.Status);
        Assert.Equal((1, 1, ""), (job.Mentions("Protocol 'Gossip', node 78"), job.Mentions(cause), job.Output));
    }

    [SkippableFact]
    public void A_killed_rank_ends_the_job_with_no_result()
    {
        var job = Job.OnRanks(3, Program, ["mpi", "Death"]);
        Assert.NotEqual(0, job.Status);
        Assert.Equal(0, job.Mentions("Messages ="));
    }

    [Fact]
    public void Without_a_cluster_no_MPI_library_is_needed() =>
        Assert.Equal(0, Job.Alone(Program, ["alone"], mpiLibrary: "no-such-library").Status);
}
