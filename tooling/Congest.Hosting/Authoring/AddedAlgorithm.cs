using System.Diagnostics;
using System.Reflection;
using Congest.Graphs;

namespace Congest.Hosting;

/// <summary>An algorithm that was given as a function, and is shown by the type of what it returns.</summary>
abstract class AddedAlgorithm(string name, string summary) : Algorithm(name, summary)
{
    public abstract IEnumerable<string> FigureNames { get; }

    public abstract bool HasBound { get; }

    /// <summary>The model of its network, if that is not the application's.</summary>
    public abstract (Model Model, bool KnowsNeighbours)? Model { get; }

    public override bool HasRows => true;

    /// <summary>Runs the author's code. What it throws is reported with the line that threw it.</summary>
    protected T Guarded<T>(string part, Func<T> code)
    {
        try
        {
            return code();
        }
        catch (Exception fault) when (
            fault is not (AppException or ProtocolException or UnreliableNetworkException
                or OperationCanceledException or OutOfMemoryException))
        {
            throw new AuthorsException($"{part}{Name} threw {fault.GetType().Name}: {fault.Message}", fault);
        }
    }
}

sealed class AddedAlgorithm<TResult>(
    string name, Func<Network, Inputs, TResult> run, MethodInfo source, AlgorithmBuilder<TResult> declared)
    : AddedAlgorithm(name, declared.SummaryText)
{
    public override IReadOnlyList<Option> Options => declared.Options;

    public override bool CanVerify => declared.Checks.Count > 0;

    public override IEnumerable<string> FigureNames => declared.Figures.Keys;

    public override bool HasBound => declared.RoundBound is not null;

    public override (Model Model, bool KnowsNeighbours)? Model => declared.Model;

    internal override bool ReadsAttributes =>
        source.GetParameters() is [.., var last] && last.ParameterType == typeof(Inputs);

    public override Func<IOutcome> Run(Session session)
    {
        var inputs = new Inputs(session);
        using var ticker = session.ShowRounds();
        var result = Guarded("", () => run(session.Network, inputs));
        var outputs = Guarded("Reading the outputs of ",
            () => new NodeOutputs(session.Network, result, OutputTypes.TupleNames(source.ReturnParameter)));
        if (Observer.Waiting(session.Network) is [var first, ..] waiting && session.Ranks.IsFirst)
        {
            session.Note($"When {Name} ended, {Show.Count(waiting.Length, "node")} still waited: the first is " +
                $"{session.Input.Graph.Label(first.Node)}, in {first.Method} at line {first.Line}.");
        }

        return () => Describe(session.Input, new FinishedRun<TResult>(session, inputs, result, outputs), outputs);
    }

    AddedOutcome Describe(GraphInput input, FinishedRun<TResult> finished, NodeOutputs all) => new(Name, input, all)
    {
        Figures = [.. declared.Figures.Select(figure =>
            (figure.Key, Guarded($"The figure \"{figure.Key}\" of ", () => figure.Value(finished))))],
        Check = CanVerify ? () => Guarded("The check of ", () => RunChecks(finished)) : null,
        FindBound = () => declared.RoundBound is var (bound, rounds)
            ? (bound, Guarded("The bound of ", () => rounds(finished)))
            : null,
    };

    bool RunChecks(FinishedRun<TResult> finished)
    {
        declared.Checks.ForEach(check => check(finished));
        return true;
    }
}

/// <summary>A fault in the code that an author gave to the application.</summary>
sealed class AuthorsException(string message, Exception cause) : Exception(message, cause)
{
    static readonly Assembly[] OwnLibraries =
    [
        typeof(Network).Assembly, typeof(CongestApp).Assembly, typeof(Graph).Assembly, typeof(GraphFile).Assembly,
    ];

    /// <summary>The innermost line of source outside Congest's own libraries, if symbols tell it.</summary>
    public static string PlaceOf(Exception? fault)
    {
        if (fault is null) return "";
        var frame = Array.Find(new StackTrace(fault, fNeedFileInfo: true).GetFrames(), IsAuthors);
        return frame is null ? "" : $" ({Path.GetFileName(frame.GetFileName())}, line {frame.GetFileLineNumber()})";
    }

    static bool IsAuthors(StackFrame frame) =>
        frame.GetFileName() is not null && !OwnLibraries.Contains(frame.GetMethod()?.Module.Assembly);
}
