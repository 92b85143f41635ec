using System.Globalization;
using System.Reflection;
using System.Runtime.InteropServices;
using System.Text;

namespace Congest.Hosting;

/// <summary>A command line for CONGEST algorithms: run, sweep, compare, generate and the rest.</summary>
/// <example>
/// <code>
/// return new CongestApp()
///     .Add("mis", network => Luby.Run(network).InSet)
///     .Run(args);
/// </code>
/// </example>
public sealed class CongestApp
{
    const int Terminated = 143;

    readonly List<Algorithm> algorithms = [];

    /// <summary>What the help and the errors call the application. By default, its assembly's name.</summary>
    public string Name
    {
        get => field ??= Assembly.GetEntryAssembly()?.GetName().Name?.Replace(' ', '-') ?? "app";
        init;
    }

    /// <summary>The first line of the help.</summary>
    public string Description { get; init; } = "Algorithms that run message by message in the CONGEST model.";

    /// <summary>What every network starts from. The command line sets the seed, the threads and the ranks.</summary>
    public NetworkOptions Network { get; init; } = new();

    /// <summary>
    /// Algorithms with a command and tables of their own. <c>compare</c> and <c>sweep</c> then take these, and those
    /// that were added are for <c>run</c>.
    /// </summary>
    public Problem? Problem { get; init; }

    internal IReadOnlyList<Algorithm> Algorithms => algorithms;

    /// <summary>Adds an algorithm.</summary>
    /// <param name="name">Its name on the command line.</param>
    /// <param name="run">
    /// Runs it, and returns a <see cref="PerNode{T}"/>, or anything whose members are such, as a protocol's result is.
    /// </param>
    /// <param name="describe">Declares its check, its figures and its bound.</param>
    public CongestApp Add<TResult>(
        string name, Func<Network, TResult> run, Action<AlgorithmBuilder<TResult>>? describe = null)
    {
        ArgumentNullException.ThrowIfNull(run);
        return Add(AlgorithmBuilder<TResult>.Build(name, (network, _) => run(network), run.Method, describe));
    }

    /// <summary>Adds an algorithm that takes options, or inputs from the file.</summary>
    /// <param name="name">Its name on the command line.</param>
    /// <param name="run">
    /// Runs it, and returns a <see cref="PerNode{T}"/>, or anything whose members are such, as a protocol's result is.
    /// </param>
    /// <param name="describe">Declares its options, its check, its figures and its bound.</param>
    public CongestApp Add<TResult>(
        string name, Func<Network, Inputs, TResult> run, Action<AlgorithmBuilder<TResult>>? describe = null)
    {
        ArgumentNullException.ThrowIfNull(run);
        return Add(AlgorithmBuilder<TResult>.Build(name, run, run.Method, describe));
    }

    /// <summary>Adds algorithms that show their results in their own way.</summary>
    public CongestApp Add(params IEnumerable<Algorithm> algorithms)
    {
        foreach (var algorithm in algorithms)
        {
            if (this.algorithms.Exists(other => other.Name.Equals(algorithm.Name, StringComparison.OrdinalIgnoreCase)))
                throw new ArgumentException($"Two algorithms are named \"{algorithm.Name}\".", nameof(algorithms));
            this.algorithms.Add(algorithm);
        }

        return this;
    }

    /// <summary>Runs a command line on the console, and returns the exit status.</summary>
    public int Run(string[] args)
    {
        if (OperatingSystem.IsWindows()) Console.OutputEncoding = Encoding.UTF8;
        using var terminal = new Terminal(
            Console.OpenStandardInput(), Console.OpenStandardOutput(), Console.OpenStandardError())
        {
            OutputIsLive = !Console.IsOutputRedirected,
            ErrorIsLive = !Console.IsErrorRedirected,
        };

        // Environment.Exit, unlike the signals' own handling, lets temporary files be removed.
        using var onInterrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, signal =>
        {
            signal.Cancel = true;
            if (!terminal.Interrupt()) Environment.Exit((int)ExitStatus.Interrupted);
        });
        using var onTerminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, _ => Environment.Exit(Terminated));
        return Run(args, terminal);
    }

    /// <summary>Runs a command line on other streams, as a test does, and returns the exit status.</summary>
    public int Run(string[] args, Terminal terminal)
    {
        // Scripts read what is printed, so a number is spelled alike in every country.
        var culture = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        try
        {
            return (int)new Dispatcher(this).Run(args, terminal);
        }
        finally
        {
            CultureInfo.CurrentCulture = culture;
        }
    }
}
