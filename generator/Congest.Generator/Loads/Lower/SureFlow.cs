using System.Runtime.CompilerServices;
using Congest.Generator.Analyzers;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.FlowAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Congest.Generator.Loads;

/// <summary>Works out what a routine, or one turn of a loop in it, surely sends.</summary>
sealed class SureFlow(Routine routine, NodeCode code, Func<Routine, Stretch> summarise)
{
    readonly ControlFlowGraph graph = routine.Graph(code.Cancellation);
    readonly Dictionary<int, Stretch?> turns = [];

    public IEnumerable<BasicBlock> Blocks => graph.Blocks;

    /// <summary>From the start of the routine to the start of each block that can be reached.</summary>
    public Dictionary<int, Stretch> FromEntry() => Solve(0).Entries;

    /// <summary>From the head of a loop back to it. Null if the block is not the head of one.</summary>
    public Stretch? Turn(BasicBlock head)
    {
        if (turns.TryGetValue(head.Ordinal, out var known)) return known;
        turns[head.Ordinal] = null;
        var hasBackEdge = head.Predecessors.Any(edge => edge.Source.Ordinal >= head.Ordinal);
        return turns[head.Ordinal] = hasBackEdge ? Solve(head.Ordinal).BackAtFirst : null;
    }

    /// <summary>The operations of a block that do something, in the order in which they do it.</summary>
    public IEnumerable<(IOperation Operation, Stretch Effect)> Effects(BasicBlock block) =>
        from step in block.Steps()
        from operation in InnermostFirst(step)
        let effect = EffectOf(operation)
        where effect is not null
        select (operation, effect);

    (Dictionary<int, Stretch> Entries, Stretch? BackAtFirst) Solve(int first)
    {
        Dictionary<int, Stretch> entries = new() { [first] = Stretch.Nothing };
        for (var ordinal = first + 1; ordinal < graph.Blocks.Length; ordinal++)
        {
            if (StartsHandler(graph.Blocks[ordinal])) entries[ordinal] = Unknown;
        }

        Stretch? backAtFirst = null;
        SortedSet<int> pending = [.. entries.Keys];
        while (pending.Count > 0)
        {
            code.Cancellation.ThrowIfCancellationRequested();
            var block = graph.Blocks[pending.Min];
            pending.Remove(block.Ordinal);
            var atEnd = Effects(block).Aggregate(entries[block.Ordinal], (before, step) => before.Then(step.Effect));
            foreach (var edge in new[] { block.ConditionalSuccessor, block.FallThroughSuccessor })
            {
                if (edge?.Destination?.Ordinal is not { } next || next < first) continue;
                var arriving = atEnd.Then(EffectOf(edge));
                if (next == first) backAtFirst = backAtFirst?.Or(arriving) ?? arriving;
                else if (Weaken(entries, next, arriving)) pending.Add(next);
            }
        }

        return (entries, backAtFirst);
    }

    Stretch Unknown => Stretch.Interruption(code.Variables);

    static bool Weaken(Dictionary<int, Stretch> entries, int ordinal, Stretch arriving)
    {
        var isFirst = !entries.TryGetValue(ordinal, out var before);
        entries[ordinal] = isFirst ? arriving : before.Or(arriving);
        return isFirst || !entries[ordinal].IsAsSureAs(before);
    }

    // A catch or a finally is entered by no edge.
    static bool StartsHandler(BasicBlock block) => block is { IsReachable: true, Predecessors: [] };

    Stretch EffectOf(ControlFlowBranch edge)
    {
        var cleanup = edge.FinallyRegions
            .SelectMany(region => graph.Blocks.Take(region.LastBlockOrdinal + 1).Skip(region.FirstBlockOrdinal));
        if (cleanup.SelectMany(Effects).Any()) return Unknown;
        return edge.IsConditionalSuccessor ? Spread(edge.Source) : Stretch.Nothing;
    }

    // A loop over ports that has run to its end, and sent by its own variable in each turn, has sent by all of them.
    Stretch Spread(BasicBlock head)
    {
        if (head.BranchValue?.IsLoopStep("MoveNext") != true
            || Loops.At(head, code) is not IForEachLoopOperation { Locals: [var port, ..] } loop
            || Loops.PortsOf(loop, code) is not { } ports
            || Turn(head) is not { MayWait: false } turn)
            return Stretch.Nothing;
        var own = turn.Closing.Where(
            entry => entry.Key is { Path: "" or ".link" } && entry.Key.Root == code.VariableOf(port));
        return own.Aggregate(Stretch.Nothing, (sum, entry) => sum.Then(Stretch.Sending(ports, entry.Value)));
    }

    Stretch? EffectOf(IOperation operation)
    {
        if (code.SendAt(operation) is { } send) return EffectOfSend((IInvocationOperation)operation, send);
        if (operation is IAwaitOperation { Operation: var task })
            return Callee(task) is { Symbol.IsAsync: true } ? null : Stretch.Interruption(Fields);
        if (Callee(operation) is { } callee) return EffectOfCall(operation, callee);
        if (operation.Declared() is { } declared) return Stretch.Writing([code.VariableOf(declared)]);

        var places = operation.AssignedPlaces().Select(place => place.Whole()).ToList();
        if (places.Exists(place => place is IFlowCaptureReferenceOperation)) return Stretch.Writing(routine.Writes);
        return places.Count == 0 ? null : Stretch.Writing(places.Select(code.VariableOf).OfType<Variable>());
    }

    Stretch? EffectOfSend(IInvocationOperation call, SendSite send)
    {
        var load = Load.None.Plus(send);
        if (Target.OfSend(call, code) is { } target) return Stretch.Sending(target, load);
        if (send.Method != "Send" || code.Protocol.IsClique) return null;

        // It goes by some port, which may be another the next time.
        return Stretch.Sending(Target.SomePort, load).Then(Stretch.Writing([Target.SomePort.Root!]));
    }

    IEnumerable<Variable> Fields => code.Variables.Where(variable => variable.Owner is null);

    Routine? Callee(IOperation operation) => operation.Target() switch
    {
        IMethodSymbol method when operation is IInvocationOperation => code.RoutineOf(method),
        IPropertySymbol property => code.RoutineOf(IsAssigned(operation) ? property.SetMethod : property.GetMethod),
        _ => null,
    };

    static bool IsAssigned(IOperation place) => place.Ancestors().Any(outer => outer.AssignedPlaces().Contains(place));

    Stretch EffectOfCall(IOperation call, Routine callee)
    {
        var reached = code.Reach(callee);
        var written = reached.SelectMany(each => each.Writes).ToList();
        if (callee.ReturnsTask && (call.Parent is not IAwaitOperation || callee.Detachment is not null)) return Unknown;

        // An accessor is passed over: the graph does not always show when it runs.
        if (call is not IInvocationOperation invocation || callee.Detachment is not null)
            return Stretch.Writing(written);
        if (!callee.ReturnsTask && !reached.Any(each => each.Sends.Count > 0)) return Stretch.Writing(written);
        return summarise(callee).Renamed(target => InCallersTerms(target, invocation, callee));
    }

    Target? InCallersTerms(Target target, IInvocationOperation call, Routine callee)
    {
        if (target.Root?.Owner != callee) return target;
        var parameter = callee.Symbol!.Parameters.FirstOrDefault(each => code.VariableOf(each) == target.Root);
        if (parameter is null || callee.Writes.Contains(target.Root) || call.Argument(parameter.Name) is not { } given)
            return null;
        var argument = Target.Of(given, code);
        var mayChange = argument?.Root is { } root && code.Reach(callee).Any(each => each.Writes.Contains(root));
        return argument is null || mayChange ? null : target.Through(argument);
    }

    static IEnumerable<IOperation> InnermostFirst(IOperation operation)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        if (operation is IInvocationOperation call && call.CanBeLeftOut()) return [];
        return operation.ChildOperations.SelectMany(InnermostFirst).Append(operation);
    }
}
