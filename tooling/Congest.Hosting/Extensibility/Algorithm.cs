namespace Congest.Hosting.Extensibility;

/// <summary>An algorithm under its name on the command line, which shows its result in its own way.</summary>
public abstract class Algorithm
{
    /// <summary>Takes the name, which has no spaces or commas, and a line for the help.</summary>
    protected Algorithm(string name, string summary)
    {
        if (name is null or "" or ['-', ..] || name.Any(letter => letter is <= ' ' or ','))
            throw new ArgumentException($"An algorithm's name is one word such as mis, not \"{name}\".", nameof(name));
        (Name, Summary) = (name, summary);
    }

    /// <summary>Its name on the command line.</summary>
    public string Name { get; }

    /// <summary>Its line in the help.</summary>
    public string Summary { get; }

    /// <summary>The options that it takes.</summary>
    public virtual IReadOnlyList<Option> Options => [];

    /// <summary>False if it runs on one machine, and so has no rounds, trace or ranks.</summary>
    public virtual bool UsesNetwork => true;

    /// <summary>Whether it takes <c>--verify</c>: see <see cref="IOutcome.Verify"/>.</summary>
    public virtual bool CanVerify => false;

    /// <summary>Whether it takes <c>--output</c>: see <see cref="IOutcome.Rows"/>.</summary>
    public virtual bool HasRows => false;

    /// <summary>Whether it seeks a minimum cut: see <see cref="Graphs.ReadOptions.ForMinimumCut"/>.</summary>
    public virtual bool SeeksMinimumCut => false;

    /// <summary>Whether the file's attributes and directions must be kept for it.</summary>
    internal virtual bool ReadsAttributes => false;

    /// <summary>Refuses, with an <see cref="AppException"/>, options that clash. No graph has been read yet.</summary>
    public virtual void Check(OptionValues values) { }

    /// <summary>
    /// Runs it and reads the nodes' outputs, as every MPI rank does. What it returns describes them. That takes the
    /// graph, so it is called only where the graph is, and must leave the network alone.
    /// </summary>
    public abstract Func<IOutcome> Run(Session session);
}
