using Congest.CompilerServices;

namespace Congest.Engine;

/// <summary>
/// What copies and clusters have in common: the inner algorithm runs first, and the carrier then pays for it.
/// </summary>
/// <param name="host">The network whose edges carry it.</param>
/// <param name="step">The name under which the carrier is counted.</param>
sealed class Carriage(Network host, string step)
{
    readonly Simulation simulation = host.Simulation;

    bool IsLocal => simulation.Options.Model == Model.Local;

    public int? ChunkBits => IsLocal ? null : simulation.Bandwidth.UsableBits(simulation.Options.Words);

    /// <summary>Refuses, before anything runs, what could not be carried.</summary>
    public void RequirePossible(Until until)
    {
        host.RequireReliable(step);
        simulation.RequireRunnable();
        host.Scope.RequireTurn(until);
        if (until.IsAnnounced)
            throw new ArgumentException(
                $"{step} ends at a deadline or by quiescence, and announces nothing.", nameof(until));
        if (simulation.Options.Model == Model.BroadcastCongest)
        {
            throw simulation.Fail(new ModelViolationException(
                $"{step} sends different bits to different neighbours, which Broadcast CONGEST does not allow."));
        }
    }

    /// <summary>Runs the inner algorithm, during which nothing may run on the host.</summary>
    public T RunInner<T>(RunScope inner, Func<T> algorithm)
    {
        simulation.Scope = inner;
        try
        {
            return algorithm();
        }
        catch (Exception exception) when (exception is not OperationCanceledException)
        {
            // Its rounds have not been paid for, so to catch the exception and go on would be a free global test.
            simulation.Stop(new ModelViolationException($"An algorithm inside {step} failed: {exception.Message}"));
            throw;
        }
        finally
        {
            simulation.Scope = host.Scope;
            foreach (var fact in inner.Costs.Counts.Given) host.Scope.Costs.NoteGiven(fact);
        }
    }

    /// <summary>Runs the carrier on the host, and checks that it has delivered what the inner nodes consumed.</summary>
    /// <param name="create">Makes a node from its place among those of the process.</param>
    /// <param name="innerRounds">The virtual rounds that must be over.</param>
    /// <param name="until">How the carrier ends.</param>
    public Carrier[] Carry(Func<int, Carrier> create, long innerRounds, Until until)
    {
        var protocol = new ProtocolInfo(
            step, simulation.Options.Words, fillRounds: false, endsRounds: true, Carrier.Decoder(IsLocal))
        {
            Model = IsLocal ? Model.Local : Model.Congest,
            KnowsNeighbours = false,
        };
        Carrier[] nodes = [.. simulation.Run(host, protocol, until, create).Cast<Carrier>()];

        Require(nodes.All(node => node.FinishedRounds >= innerRounds), $"met its deadline before all {innerRounds} "
            + "rounds of the inner algorithm had been carried. Give it a later one.");
        Require(nodes.All(node => node.HasDelivered), "did not deliver what the inner nodes consumed. That is a fault "
            + "in Congest, and the result cannot be trusted.");
        return nodes;
    }

    void Require(bool holdsHere, string otherwise)
    {
        if (simulation.Transport.Any(!holdsHere)) throw simulation.Fail(Errors.Violation(step, otherwise));
    }
}
