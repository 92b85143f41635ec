namespace Congest.Protocols;

/// <summary>
/// Before: each node has a value. After: each has the combination along its path from the root. h rounds.
/// </summary>
[Protocol(Words = 6)]
partial class Downcast<[MaxWidth(6, 13)] T> where T : struct
{
    [Message] readonly record struct Down(T Value);

    [Input] TreeLinks links;
    [Input, Output] T value;
    [Input] Func<T, T, T> combine;

    [OnStart]
    void Start()
    {
        if (links.IsRoot) SendAll(new Down(value), to: links.Children);
    }

    [OnMessage(OnePerRound = true)]
    void On(Down down)
    {
        value = combine(down.Value, value);
        SendAll(new Down(value), to: links.Children);
    }
}
