using static Congest.Cli.Tests.Invocation;

namespace Congest.Cli.Tests;

public class ProfileTests
{
    [Fact]
    public void A_profile_adds_time_and_allocation_to_each_step_and_changes_nothing_else()
    {
        var plain = JsonOf("mincut -");
        var profiled = JsonOf("mincut - --profile");
        foreach (var step in profiled["steps"]!.AsArray().Select(step => step!.AsObject()))
        {
            Assert.True((long)step["allocatedBytes"]! > 0);
            Assert.True(step.Remove("seconds") && step.Remove("allocatedBytes"));
        }

        Assert.True(profiled.Remove("betweenSteps") && profiled.Remove("seconds") && plain.Remove("seconds"));
        Assert.Equal(plain.ToJsonString(), profiled.ToJsonString());
    }

    [Fact]
    public void The_summary_has_a_row_for_each_protocol_and_one_machine_has_none()
    {
        Assert.Matches(@"LeaderElection +\d+\.\d{3} +[\d.,]+ MB +[\d,]+ ns", Of("mincut - --profile").Output);
        Assert.DoesNotContain("Allocated", Of("mincut -").Output, StringComparison.Ordinal);
        Of("mincut - --profile --algorithm nagamochi-ibaraki").IsRefusal("--profile does not apply");
    }
}
