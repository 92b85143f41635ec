using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace Congest;

// The waits for particular messages. Each is one wait: the inbox keeps whatever else arrives before it is over.
public abstract partial class ProgramNode
{
    /// <summary>
    /// Waits for the next round in which a message of one type arrives, or until a round if that comes first.
    /// </summary>
    protected async NodeTask AnyMessage<T>(
        long orRound = Never, [CallerMemberName] string method = "", [CallerLineNumber] int line = 0) where T : struct
    {
        await AnyMessage(orRound, method, line);
        while (Round < orRound && !Inbox<T>().Any()) await ListenOn(orRound, method, line);
    }

    /// <summary>Waits for the next message of one type to arrive by a port, and gives it.</summary>
    protected async NodeTask<T> AnyMessage<T>(
        Port from, [CallerMemberName] string method = "", [CallerLineNumber] int line = 0) where T : struct =>
        (await AnyMessage<T>(from, Never, method, line))!.Value;

    /// <summary>The same until a round. If that comes first, it gives null.</summary>
    protected async NodeTask<T?> AnyMessage<T>(
        Port from, long orRound, [CallerMemberName] string method = "", [CallerLineNumber] int line = 0)
        where T : struct
    {
        if (from.Index < 0 || from.Index >= Ports.Count || Ports[from.Index] != from)
            throw Misuse("It waits for a message by a port that is not its own.");

        await AnyMessage(orRound, method, line);
        var read = 0;
        while (true)
        {
            for (; read < Inbox<T>().Count; read++)
            {
                if (Inbox<T>()[read].From == from) return Inbox<T>()[read].Message;
            }

            if (Round >= orRound) return null;
            await ListenOn(orRound, method, line);
        }
    }

    /// <summary>Sends a message by every port, waits a round, and gives what came of that type.</summary>
    protected async NodeTask<Received<T>> Exchange<T>(
        T message, [CallerMemberName] string method = "", [CallerLineNumber] int line = 0) where T : struct
    {
        SendAllGenerated(message);
        await NextRound(method, line);
        return Inbox<T>();
    }

    /// <summary>For generated code: calls the send of this type of message.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected virtual void SendAllGenerated<TMessage>(TMessage message) where TMessage : struct => SendAll(message);

    // A wait begins by emptying the inbox, so the inbox is out of its reach for that moment.
    NodeTask ListenOn(long orRound, string method, int line)
    {
        var kept = buffers;
        buffers = null;
        var wait = AnyMessage(orRound, method, line);
        buffers = kept;
        return wait;
    }
}
