using System.Diagnostics;

namespace Congest.Engine;

// Says which node went wrong, and where in its program.
sealed partial class Scheduler
{
    /// <summary>The first thing that went wrong here. It ends the run at the end of the round.</summary>
    public ProtocolException? Fault { get; private set; }

    /// <summary>Records a violation, so that it ends the run even if the node catches it.</summary>
    public ModelViolationException Violation(int node, Port? port, string cause)
    {
        if (Programs is not null) cause += PlaceInProgram(new StackTrace(fNeedFileInfo: true));
        return Record(Errors.Violation(new FaultSite(run.Protocol.Name, Slice.Ids[node], port, Round), cause));
    }

    public ModelViolationException Record(ModelViolationException violation)
    {
        Fault ??= violation;
        return violation;
    }

    // The loop that starts the nodes ends with 'current' one past the last, which another thread may see.
    public StuckNode RunningNode() => new(Slice.Ids[Math.Min(current, Slice.Ids.Length - 1)], run.Protocol.Name, Round);

    public ModelViolationException ViolationOfCurrentNode(string cause) => Violation(current, null, cause);

    ProtocolException Thrown(Exception exception)
    {
        var site = new FaultSite(run.Protocol.Name, Slice.Ids[current], Round: Round);
        var place = Programs is null ? "" : PlaceInProgram(new StackTrace(exception, fNeedFileInfo: true));
        return Errors.Thrown(site, exception, place);
    }

    string PlaceInProgram(StackTrace stack)
    {
        if (SourceLine.Of(stack) is { } line) return $" (At {line}.)";
        return CurrentNode is ProgramNode { LastWait.Line: > 0 } node
            ? $" (Its last wait was in {node.LastWait.Method}, line {node.LastWait.Line}.)"
            : "";
    }
}
