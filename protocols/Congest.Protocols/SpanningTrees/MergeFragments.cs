namespace Congest.Protocols;

/// <summary>
/// Each fragment that has chosen no edge sends its name down the chosen edges. A fragment that the name reaches by
/// round R takes it, and hangs itself on its edge. R + 2H + 1 rounds, so no fragment grows by more than that.
/// </summary>
[Protocol(Words = 1)]
partial class MergeFragments
{
    [Message] readonly record struct Join;
    [Message] readonly record struct Rename(NodeId Fragment);

    [Input, Output] Fragment fragment = null!;
    [Input] long lastJoin;

    [OnStart]
    void Start()
    {
        if (!fragment.IsSmall) SendAll(new Rename(fragment.Id), to: fragment.Proposers);
        else if (fragment.IsRoot && fragment.Chosen is null && !fragment.IsWhole) Adopt(fragment.Id);
    }

    // A name comes to a root only by the edge that it chose, and to any other node only from its parent.
    [OnMessage(OnePerRound = true)]
    void On(Rename rename, Port from)
    {
        if (from == fragment.Chosen && Round <= lastJoin)
        {
            fragment.Parent = from;
            Send(from, new Join());
        }

        if (from == fragment.Parent) Adopt(rename.Fragment);
    }

    [OnMessage]
    void On(Join _, Port from) => fragment.Children = fragment.Children.With(from);

    void Adopt(NodeId name)
    {
        fragment.Id = name;
        SendAll(new Rename(name), to: fragment.Children.Union(fragment.Proposers));
    }
}
