using System.Reflection;

namespace Congest.Hosting;

/// <summary>Declares what the command line can do with an algorithm besides running it.</summary>
/// <typeparam name="TResult">What the algorithm returns.</typeparam>
public sealed class AlgorithmBuilder<TResult>
{
    AlgorithmBuilder() { }

    internal string SummaryText { get; private set; } = "";

    internal List<Option> Options { get; } = [];

    internal List<Action<FinishedRun<TResult>>> Checks { get; } = [];

    internal OrderedDictionary<string, Func<FinishedRun<TResult>, object?>> Figures { get; } = [];

    internal (string Name, Func<FinishedRun<TResult>, double> Rounds)? RoundBound { get; private set; }

    internal (Model Model, bool KnowsNeighbours)? Model { get; private set; }

    /// <summary>Runs it on a network of this model, and not of that of <see cref="CongestApp.Network"/>.</summary>
    public AlgorithmBuilder<TResult> In(Model model, bool knowsNeighbours = true) =>
        With(() => Model = (model, knowsNeighbours));

    /// <summary>Gives it a line in the help.</summary>
    public AlgorithmBuilder<TResult> Summary(string summary) => With(() => SummaryText = summary);

    /// <summary>Gives it options, whose values it reads from its <see cref="Inputs"/>.</summary>
    public AlgorithmBuilder<TResult> Takes(params Option[] options) => With(() => Options.AddRange(options));

    /// <summary>
    /// Adds a check against a reference. <c>run</c> makes it with <c>--verify</c>; <c>compare</c> and <c>sweep</c>
    /// always do.
    /// </summary>
    public AlgorithmBuilder<TResult> Check(Action<FinishedRun<TResult>> check) => With(() => Checks.Add(check));

    /// <summary>
    /// Adds a figure of merit to the summary, the JSON and the tables: a number or a truth. A <see cref="Weight"/> is
    /// shown in the file's units.
    /// </summary>
    public AlgorithmBuilder<TResult> Figure<T>(string name, Func<FinishedRun<TResult>, T> figure)
    {
        if (string.IsNullOrWhiteSpace(name) || AddedAlgorithms.IsTaken(name) || Figures.ContainsKey(name))
            throw new ArgumentException($"The tables have a column \"{name}\" already. Rename it.", nameof(name));
        if (OutputTypes.KindOf(typeof(T)) is not (OutputKind.Number or OutputKind.Truth))
            throw new ArgumentException($"The figure \"{name}\" must be a number or a bool.", nameof(figure));
        return With(() => Figures.Add(name, run => figure(run)));
    }

    /// <summary>Gives the bound that a plot draws beside its rounds, and by which the column ratio divides.</summary>
    public AlgorithmBuilder<TResult> Bound(string name, Func<FinishedRun<TResult>, double> rounds) =>
        With(() => RoundBound = (name, rounds));

    internal static Algorithm Build(
        string name, Func<Network, Inputs, TResult> run, MethodInfo source, Action<AlgorithmBuilder<TResult>>? describe)
    {
        var builder = new AlgorithmBuilder<TResult>();
        describe?.Invoke(builder);
        return new AddedAlgorithm<TResult>(name, run, source, builder);
    }

    AlgorithmBuilder<TResult> With(Action change)
    {
        change();
        return this;
    }
}
