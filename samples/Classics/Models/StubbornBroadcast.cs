using Congest;

namespace Classics;

/// <summary>
/// Brings the source's value to every node although messages are lost. With a loss of p, it fails to cross an edge with
/// probability p^tries. The limit on tries is for a neighbour that has crashed, which looks just like bad luck.
/// </summary>
/// <remarks><code>
/// unless this is the source, wait for the value
/// until every neighbour is known to have it, or the tries are used up:
///     send it to the others, and wait two rounds
/// at any time: acknowledge the value whenever it arrives; who sends it or acknowledges it has it
/// </code></remarks>
[Protocol(Words = 1)]
public partial class StubbornBroadcast
{
    [Message] readonly record struct Value(Count Number);
    [Message] readonly record struct Thanks;

    [Input, Output] Count? known;
    [Input] readonly int tries = 60;
    PortSet informed;

    [NodeProgram]
    async NodeTask Insist()
    {
        while (known is null) await AnyMessage();
        for (var attempt = 0; attempt < tries && informed.Count < Ports.Count; attempt++)
        {
            SendAll(new Value(known.Value), to: Ports.ToSet().Except(informed));
            await Rounds(2);
        }
    }

    [OnMessage]
    void On(Value value, Port from)
    {
        known = value.Number;
        informed = informed.With(from);
        Send(from, new Thanks());
    }

    [OnMessage]
    void On(Thanks thanks, Port from) => informed = informed.With(from);
}
