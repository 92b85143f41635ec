namespace Congest.Protocols;

/// <summary>
/// Each small fragment that has not withdrawn hangs itself on its chosen edge, and takes the name of the fragment at
/// the top of its piece. 12·(2H + 1) rounds.
/// </summary>
[Protocol(Words = 1)]
partial class MergeFragments
{
    [Message] readonly record struct Join;
    [Message] readonly record struct Rename(NodeId Fragment);

    [Input, Output] Fragment fragment;
    [Input] Proposal proposal;
    [Input] bool withdraws;

    [OnStart]
    void Start()
    {
        if (proposal.Chosen is { } chosen && !withdraws)
        {
            fragment = fragment with { Links = fragment.Links with { Parent = chosen } };
            Send(chosen, new Join());
        }
        else if (!proposal.IsSmall) SendAll(new Rename(fragment.Id), to: proposal.Suitors);
        else if (fragment.Links.IsRoot) Adopt(Id);
    }

    [OnMessage]
    void On(Join _, Port from) =>
        fragment = fragment with { Links = fragment.Links with { Children = fragment.Links.Children.With(from) } };

    [OnMessage]
    void On(Rename rename, Port from)
    {
        if (from == fragment.Links.Parent) Adopt(rename.Fragment);
    }

    void Adopt(NodeId name)
    {
        fragment = fragment with { Id = name };
        SendAll(new Rename(name), to: fragment.Links.Children.Union(proposal.Suitors));
    }
}
