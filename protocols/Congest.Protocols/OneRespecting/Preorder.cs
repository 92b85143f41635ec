namespace Congest.Protocols;

/// <summary>
/// Numbers the nodes of each tree in preorder: sizes go up, and then first numbers come down. 2h rounds.
/// </summary>
[Protocol(Words = 1)]
partial class Preorder
{
    [Message] readonly record struct Size(Count Nodes);
    [Message] readonly record struct Number(Count First);

    [Input] TreeLinks links;
    [Output] Count first;
    [Output] Count nodes = 1;
    List<(Port Child, Count Offset)>? offsets;
    int awaited;

    [OnStart]
    void Start() => Await(links.Children.Count);

    [OnMessage]
    void On(Size size, Port from)
    {
        (offsets ??= []).Add((from, nodes));
        nodes += size.Nodes;
        Await(awaited - 1);
    }

    [OnMessage]
    void On(Number number)
    {
        first = number.First;
        if (offsets is null) return;
        foreach (var (child, offset) in offsets) Send(child, new Number(first + offset));
    }

    void Await(int children)
    {
        if ((awaited = children) > 0) return;
        if (links.Parent is { } parent) Send(parent, new Size(nodes));
        else On(new Number(0));
    }
}
