namespace Congest.Protocols;

/// <summary>Before: each node has a value. After: each has the combination over its subtree. h rounds.</summary>
[Protocol(Words = 6)]
partial class Convergecast<[MaxWidth(6, 13)] T> where T : struct
{
    [Message] readonly record struct Up(T Value);

    [Input] TreeLinks links;
    [Input, Output] T value;
    [Input] Func<T, T, T> combine;
    int awaited;
    bool hasReported;

    [OnStart]
    void Start()
    {
        awaited = links.Children.Count;
        ReportIfComplete();
    }

    [OnMessage]
    void On(Up up)
    {
        value = combine(value, up.Value);
        awaited--;
        ReportIfComplete();
    }

    void ReportIfComplete()
    {
        if (awaited > 0 || hasReported) return;
        hasReported = true;
        if (links.Parent is { } parent) Send(parent, new Up(value));
    }
}
