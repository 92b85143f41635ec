using Congest;

namespace Classics;

/// <summary>
/// A breadth-first spanning tree for nodes that do not know who is behind their ports (KT0), in D + 1 rounds and 2m
/// messages. In this model a broadcast needs Ω(m) of them (Awerbuch, Goldreich, Peleg and Vainish, 1990).
/// </summary>
/// <remarks><code>
/// unless this is the root, wait for an invitation: its port is the parent
/// accept it, and invite by every other port
/// the children are the ports that accept
/// </code></remarks>
[Protocol(Words = 1, KnowsNeighbours = false)]
public partial class BlindTree
{
    [Message] readonly record struct Invite;
    [Message] readonly record struct Accept;

    [Input] readonly bool isRoot;
    [Output] Port? parent;
    [Output] PortSet children;

    [NodeProgram]
    async NodeTask Join()
    {
        if (!isRoot) await AnyMessage();
        if (Inbox<Invite>() is [var first, ..])
        {
            parent = first.From;
            Send(first.From, new Accept());
        }

        SendAll(new Invite(), except: parent);
    }

    [OnMessage]
    void On(Accept accept, Port from) => children = children.With(from);
}
