namespace Congest.Protocols;

/// <summary>
/// Before: each node knows the edges that may leave its fragment. After: of each that does, the end with the lower ID
/// knows the other fragment, under the index of its port. One round.
/// </summary>
[Protocol(Words = 1)]
partial class FindLinks
{
    [Message] readonly record struct Mine(NodeId Fragment);

    [Input] NodeId fragment;
    [Input] PortSet outward;
    List<Keyed<NodeId>>? leaving;

    [Output] IReadOnlyList<Keyed<NodeId>> Leaving => leaving.OrEmpty();

    [OnStart]
    void Start()
    {
        foreach (var port in outward)
        {
            if (port.Neighbour < Id) Send(port, new Mine(fragment));
        }
    }

    [OnMessage]
    void On(Mine theirs, Port from)
    {
        if (theirs.Fragment == fragment) return;
        leaving ??= new(outward.Count / 2 + 1);
        leaving.Add(new(from.Index, theirs.Fragment));
    }
}
