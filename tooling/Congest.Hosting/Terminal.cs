using System.Collections.Concurrent;
using System.Text;

namespace Congest.Hosting;

/// <summary>An application's surroundings: its three streams and Ctrl-C. A test supplies its own.</summary>
public sealed class Terminal : IDisposable
{
    readonly CancellationTokenSource interruption = new();
    volatile bool isWatching;

    /// <summary>Takes standard input, output and error. They stay open.</summary>
    public Terminal(Stream input, Stream output, Stream error)
    {
        Input = input;
        Output = output;
        ErrorStream = error;
        (Text, Error) = (WriterFor(output), new ProgressLine(WriterFor(error)));
    }

    /// <summary>Whether a person is looking at standard output, and not a pipe or a file.</summary>
    public bool OutputIsLive { get; init; }

    /// <summary>Whether a person is looking at standard error, who is then shown progress.</summary>
    public bool ErrorIsLive { get; init; }

    internal Stream Input { get; }

    internal Stream Output { get; }

    internal Stream ErrorStream { get; }

    internal TextWriter Text { get; }

    internal ProgressLine Error { get; }

    internal Ranks Ranks { get; init; } = Ranks.One;

    /// <summary>How long one node's code may run before the user is told which node that is.</summary>
    internal TimeSpan StuckAfter { get; init; } = TimeSpan.FromSeconds(10);

    /// <summary>On an MPI rank whose own streams go nowhere: the terminal of its process.</summary>
    internal Terminal? OfProcess { get; init; }

    /// <summary>Presses Ctrl-C. False if there is no run to stop, or it has been asked already.</summary>
    public bool Interrupt()
    {
        var isHeard = isWatching && !interruption.IsCancellationRequested;
        interruption.Cancel();
        return isHeard;
    }

    /// <inheritdoc />
    public void Dispose()
    {
        isWatching = false;
        interruption.Dispose();
    }

    /// <summary>From now on the first Ctrl-C cancels this token, and no longer ends the process.</summary>
    internal CancellationToken WatchForInterrupt()
    {
        isWatching = true;
        return interruption.Token;
    }

    internal ConcurrentDictionary<string, bool> Topics { get; } = [];

    internal void Note(string note) => Error.WriteLine("note: " + Show.Text(note));

    /// <summary>A note on something that only this rank knows.</summary>
    internal void Warn(string note) => (OfProcess ?? this).Note(note);

    // This encoding, unlike a writer's default, does not throw on half a surrogate pair.
    static StreamWriter WriterFor(Stream stream) => new(stream, new UTF8Encoding(false)) { AutoFlush = true };
}
