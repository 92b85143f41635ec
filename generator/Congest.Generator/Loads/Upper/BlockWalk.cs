using Microsoft.CodeAnalysis.FlowAnalysis;

namespace Congest.Generator.Loads;

/// <summary>Carries states along the edges of a control-flow graph, through a routine or one <c>finally</c>.</summary>
sealed class BlockWalk(ControlFlowRegion region, RoutineGraph graph, Interpreter interpreter)
{
    readonly SortedDictionary<int, StateSet> entries = [];

    /// <summary>The states at the end of the region.</summary>
    public StateSet Ended { get; } = [];

    /// <summary>The states in which an exception may leave the region.</summary>
    public StateSet Thrown { get; } = [];

    public static BlockWalk Through(
        ControlFlowRegion region, IEnumerable<State> states, RoutineGraph graph, Interpreter interpreter)
    {
        var walk = new BlockWalk(region, graph, interpreter);
        walk.Enter(region.FirstBlockOrdinal, states);

        // The earliest block first, so that both arms of a branch arrive before the code after it runs.
        while (walk.entries.FirstOrDefault(entry => entry.Value.HasUnvisited) is { Value: not null } next)
            walk.Run(graph[next.Key], next.Value.TakeUnvisited());
        return walk;
    }

    void Enter(int ordinal, IEnumerable<State> states)
    {
        if (!entries.ContainsKey(ordinal)) entries[ordinal] = [];
        entries[ordinal].AddAll(states);
    }

    void Run(BasicBlock block, IReadOnlyCollection<State> states)
    {
        var evaluator = new Evaluator(graph, interpreter);
        foreach (var state in states) evaluator.MayThrowIn(state);
        foreach (var operation in block.Operations) states = evaluator.Execute(operation, states);

        if (block.Kind == BasicBlockKind.Exit) Ended.AddAll(states);
        else if (block.BranchValue is null) Take(block.FallThroughSuccessor, states);
        else Branch(block, [.. states.SelectMany(state => evaluator.Decide(block.BranchValue, state))]);
        Throw(evaluator.Thrown, block.EnclosingRegion);
    }

    void Branch(BasicBlock block, List<Outcome> outcomes)
    {
        if (block.ConditionKind == ControlFlowConditionKind.None)
        {
            Take(block.FallThroughSuccessor, outcomes.Select(end => end.State.With(graph.Result, end.Value)));
            return;
        }

        var jumpsIf = block.ConditionKind == ControlFlowConditionKind.WhenTrue;
        Take(block.ConditionalSuccessor, StatesWhereItMayBe(jumpsIf));
        Take(block.FallThroughSuccessor, StatesWhereItMayBe(!jumpsIf));

        IEnumerable<State> StatesWhereItMayBe(bool truth) =>
            outcomes.Where(outcome => outcome.Value != Value.Of(!truth)).Select(outcome => outcome.State);
    }

    // A throw has no destination. Its states need none, since every state of a block counts as one that may throw.
    void Take(ControlFlowBranch? branch, IEnumerable<State> states)
    {
        if (branch is { Semantics: ControlFlowBranchSemantics.StructuredExceptionHandling }) Ended.AddAll(states);
        if (branch?.Destination is null) return;
        foreach (var cleanup in branch.FinallyRegions) states = RunFinally(cleanup, states);
        var expired = branch.LeavingRegions.SelectMany(graph.VariablesOf).ToList();
        Enter(branch.Destination.Ordinal, states.Select(state => state.Forget(expired.Contains)));
    }

    StateSet RunFinally(ControlFlowRegion cleanup, IEnumerable<State> states)
    {
        var walk = Through(cleanup, states, graph, interpreter);
        Throw(walk.Thrown, cleanup.EnclosingRegion!);
        return walk.Ended;
    }

    // Roslyn's graphs have no edges for exceptions. Any catch around the block may take one, or none may.
    void Throw(StateSet states, ControlFlowRegion from)
    {
        if (states.Count == 0) return;
        for (var inner = from; inner != region; inner = inner.EnclosingRegion!)
        {
            if (inner.Kind != ControlFlowRegionKind.Try) continue;
            foreach (var clause in inner.EnclosingRegion!.NestedRegions.Skip(1))
            {
                if (clause.Kind == ControlFlowRegionKind.Finally) states = RunFinally(clause, states);
                else Enter(WithoutFilter(clause).FirstBlockOrdinal, states);
            }
        }

        Thrown.AddAll(states);
    }

    // The survey has set filters aside.
    static ControlFlowRegion WithoutFilter(ControlFlowRegion clause) =>
        clause.Kind == ControlFlowRegionKind.FilterAndHandler ? clause.NestedRegions[^1] : clause;
}
