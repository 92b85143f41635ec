namespace Congest.Cli;

enum ExitStatus
{
    Done = 0,

    /// <summary>A broken guarantee, or a violation of the model.</summary>
    Broken = 1,
    BadInput = 2,
    OutOfTrees = 3,
    Interrupted = 130,
}

/// <summary>Ends the tool with one line on standard error.</summary>
sealed class ToolException(string message, ExitStatus status = ExitStatus.BadInput) : Exception(message)
{
    public ExitStatus Status => status;
}
