namespace Congest.Protocols;

/// <summary>
/// Before: each node knows its parent, and a bound h on the height. After: it knows its children and, unless it is
/// deeper than that or below no root, its depth. h + 1 rounds.
/// </summary>
[Protocol(Words = 1)]
partial class AdoptChildren
{
    [Message] readonly record struct Child;
    [Message] readonly record struct Descend(Count Depth);

    [Input] Port? parent;
    [Input] Count height;
    [Output] TreeLinks links;
    [Output] Count? depth;

    [OnStart]
    void Start()
    {
        links = new TreeLinks(parent, Children: []);
        if (parent is { } up) Send(up, new Child());
        else depth = 0;
    }

    [OnMessage]
    void On(Child _, Port from) => links = links with { Children = links.Children.With(from) };

    [OnMessage]
    void On(Descend descend) => depth = descend.Depth;

    // A root comes here when its children have spoken, and any other node last of all when its parent has.
    [OnRoundEnd]
    void TellChildren()
    {
        if (depth is { } own && own < height) SendAll(new Descend(own + 1), to: links.Children);
    }
}
