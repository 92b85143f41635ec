namespace Congest.Hosting;

/// <summary>How an application ends.</summary>
public enum ExitStatus
{
    /// <summary>It did what was asked.</summary>
    Done = 0,

    /// <summary>A broken guarantee, or a violation of the model.</summary>
    Broken = 1,

    /// <summary>Bad input or usage.</summary>
    BadInput = 2,

    /// <summary>A limit that the user set came before the guarantee.</summary>
    Stopped = 3,

    /// <summary>Ctrl-C.</summary>
    Interrupted = 130,
}

/// <summary>Ends an application with one line on standard error.</summary>
public sealed class AppException(string message, ExitStatus status = ExitStatus.BadInput) : Exception(message)
{
    /// <summary>The exit status.</summary>
    public ExitStatus Status => status;
}
