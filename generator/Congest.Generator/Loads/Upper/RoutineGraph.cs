using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.FlowAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Congest.Generator.Loads;

/// <summary>A routine's control-flow graph, with a variable for each of the compiler's temporaries.</summary>
sealed class RoutineGraph
{
    readonly NodeCode code;
    readonly ControlFlowGraph graph;
    readonly Dictionary<CaptureId, Variable> temporaries = [];
    readonly Dictionary<CaptureId, IOperation> places = [];

    public RoutineGraph(Routine routine, NodeCode code)
    {
        this.code = code;
        Routine = routine;
        Result = new(routine) { IsTemporary = true };
        graph = routine.Graph(code.Cancellation);

        var operations = graph.Blocks.SelectMany(block => block.Steps()).SelectMany(step => step.DescendantsAndSelf());
        var assigned = operations.SelectMany(operation => operation.AssignedPlaces())
            .OfType<IFlowCaptureReferenceOperation>()
            .Select(reference => reference.Id)
            .ToImmutableHashSet();
        foreach (var capture in graph.Blocks.SelectMany(block => block.Operations).OfType<IFlowCaptureOperation>())
        {
            if (assigned.Contains(capture.Id)) places[capture.Id] = capture.Value;
        }
    }

    public Routine Routine { get; }

    /// <summary>Holds what the routine returns.</summary>
    public Variable Result { get; }

    public ControlFlowRegion Root => graph.Root;

    public BasicBlock this[int ordinal] => graph.Blocks[ordinal];

    public Variable Temporary(CaptureId id)
    {
        if (!temporaries.ContainsKey(id)) temporaries[id] = new(Routine) { IsTemporary = true };
        return temporaries[id];
    }

    /// <summary>
    /// The place that a temporary stands for, if it does not hold a value: in <c>x = a ? b : c</c>, one stands for x.
    /// </summary>
    public IOperation? Place(CaptureId id) => places.TryGetValue(id, out var place) ? place : null;

    /// <summary>The variables that live only inside a region.</summary>
    public IEnumerable<Variable> VariablesOf(ControlFlowRegion region) =>
        region.Locals.Select(code.VariableOf).Concat(region.CaptureIds.Select(Temporary));
}
