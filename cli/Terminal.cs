using System.Text;

namespace Congest.Cli;

/// <summary>The tool's surroundings: its three streams and Ctrl-C. Tests supply their own.</summary>
sealed class Terminal(Stream input, Stream output, Stream error) : IDisposable
{
    readonly CancellationTokenSource interruption = new();
    volatile bool isWatching;

    public Stream Input => input;

    public Stream Output => output;

    public Stream ErrorStream => error;

    public TextWriter Text { get; } = WriterFor(output);

    public TextWriter Error { get; } = WriterFor(error);

    /// <summary>Whether a person is looking at standard output, and not a pipe or a file.</summary>
    public bool OutputIsLive { get; init; }

    public bool ErrorIsLive { get; init; }

    /// <summary>The ranks of the MPI job, under --mpi.</summary>
    public ICluster? Cluster { get; init; }

    /// <summary>From now on the first Ctrl-C cancels this token, and no longer ends the process.</summary>
    public CancellationToken WatchForInterrupt()
    {
        isWatching = true;
        return interruption.Token;
    }

    /// <summary>Asks the run to stop. False if there is no run to ask, or it has been asked already.</summary>
    public bool Interrupt()
    {
        var isHeard = isWatching && !interruption.IsCancellationRequested;
        interruption.Cancel();
        return isHeard;
    }

    public void Note(string note) => Error.WriteLine("note: " + Show.Text(note));

    public void Dispose()
    {
        isWatching = false;
        interruption.Dispose();
    }

    // This encoding, unlike a writer's default, does not throw on half a surrogate pair.
    static StreamWriter WriterFor(Stream stream) => new(stream, new UTF8Encoding(false)) { AutoFlush = true };
}
