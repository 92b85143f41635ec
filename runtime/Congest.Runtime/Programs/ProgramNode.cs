using System.Runtime.CompilerServices;
using Congest.Engine;

namespace Congest;

/// <summary>
/// What a protocol with a <see cref="NodeProgramAttribute">program</see> can do besides. The compiler fills in each
/// wait's <c>method</c> and <c>line</c>, for <see cref="Observer.Waiting"/>.
/// </summary>
public abstract partial class ProgramNode : ProtocolNode
{
    const long Never = long.MaxValue;

    /// <summary>This node's ports.</summary>
    protected new ProgramPorts Ports => new(base.Ports);

    /// <summary>Waits for the next round, in which what was just sent arrives.</summary>
    protected NodeTask NextRound([CallerMemberName] string method = "", [CallerLineNumber] int line = 0) =>
        Wait(Round + 1, Activity.Waiting, method, line);

    /// <summary>Waits for some rounds. With 0 it returns at once, and the inbox is empty.</summary>
    protected NodeTask Rounds(long count, [CallerMemberName] string method = "", [CallerLineNumber] int line = 0)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(count);
        return UntilRound(Round + Math.Min(count, RunSettings.LatestRound), method, line);
    }

    /// <summary>Waits until a round. If that has come it returns at once, and the inbox is empty.</summary>
    protected NodeTask UntilRound(long round, [CallerMemberName] string method = "", [CallerLineNumber] int line = 0) =>
        Wait(Math.Min(round, RunSettings.LatestRound), Activity.Waiting, method, line);

    /// <summary>Waits for the next round in which any message arrives, or until a round if that comes first.</summary>
    protected NodeTask AnyMessage(
        long orRound = Never, [CallerMemberName] string method = "", [CallerLineNumber] int line = 0) =>
        Wait(orRound < RunSettings.LatestRound ? orRound : Never, Activity.Listening, method, line);

    /// <summary>The messages of one type that arrived during the last wait, by round and then by port.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected Received<T> Inbox<T>() where T : struct => BufferOf<T>() is { } buffer ? new(buffer) : default;
}
