namespace Congest.Engine;

/// <summary>
/// One node's part in Awerbuch's α synchroniser. In each virtual round a root sends what its inner node sent, and then
/// an end mark. Both go down its tree, across to the neighbouring clusters, and up their trees. A root begins the next
/// round once it has all the marks. A node of a copy is a root with no tree.
/// </summary>
/// <param name="links">The links that are in use, each with its role.</param>
/// <param name="routes">The link that leads towards each neighbouring inner node.</param>
/// <param name="plan">What all nodes know.</param>
/// <param name="script">What the inner node did, if this is a root.</param>
sealed class Synchroniser(Link[] links, Dictionary<long, Link> routes, CarrierPlan plan, Script? script)
{
    readonly Link? parent = Array.Find(links, link => link.Role == LinkRole.Parent);
    readonly Frames frames = plan.Frames;
    bool hasBegunRound;

    /// <summary>The virtual rounds whose marks have all come.</summary>
    public long FinishedRounds { get; private set; } = links.Length == 0 ? plan.VirtualRounds : 0;

    /// <summary>At a root, the sum of the digests of the messages that have come.</summary>
    public ulong Received { get; private set; }

    /// <summary>The cluster's result, once this node knows it.</summary>
    public BitQueue? Result { get; private set; }

    /// <summary>Does what the bits that have arrived allow.</summary>
    public void Advance()
    {
        while (script is null || FinishedRounds < plan.VirtualRounds)
        {
            if (script is not null && !hasBegunRound) BeginRound(script);
            if (!ReadUpToMarks()) return;
            FinishRound();
        }

        if (Result is null && script.Result is { } result) Learn(result);
    }

    void BeginRound(Script own)
    {
        hasBegunRound = true;
        foreach (var track in own.Tracks)
        {
            while (track.NextRound == FinishedRounds + 1)
            {
                var (copy, length) = track.ReadHead();
                var link = routes[track.To];
                frames.Write(link, new(FrameKind.Message, track.To, copy, length));
                track.Play(length, link.Outgoing);
            }
        }

        MarkOutwards();
    }

    void MarkOutwards()
    {
        foreach (var link in links)
        {
            if (link != parent) frames.Write(link, new(FrameKind.Mark));
        }
    }

    // A neighbour may be a round ahead. What follows its mark waits in the stream.
    bool ReadUpToMarks()
    {
        var allHaveMarked = true;
        foreach (var link in links)
        {
            while (!link.HasMarked && frames.TryRead(link) is { } head) Handle(head, link);
            allHaveMarked &= link.HasMarked;
        }

        return allHaveMarked;
    }

    void Handle(FrameHead head, Link from)
    {
        switch (head.Kind)
        {
            case FrameKind.Mark:
                from.HasMarked = true;
                if (from == parent) MarkOutwards();
                break;
            case FrameKind.Result:
                var result = new BitQueue();
                from.Incoming.MoveTo(result, head.Length);
                Learn(result);
                break;
            case FrameKind.Message when parent is null:
                Received += Digest.OfMessage(FinishedRounds + 1, head.Address, head.Copy, from.Incoming, head.Length);
                break;
            default:
                var onward = from == parent ? routes[head.Address] : parent;
                frames.Write(onward!, head);
                from.Incoming.MoveTo(onward!.Outgoing, head.Length);
                break;
        }
    }

    void FinishRound()
    {
        FinishedRounds++;
        hasBegunRound = false;
        foreach (var link in links) link.HasMarked = false;
        if (parent is not null) frames.Write(parent, new(FrameKind.Mark));
    }

    void Learn(BitQueue result)
    {
        Result = result;
        foreach (var child in links.Where(link => link.Role == LinkRole.Child))
        {
            frames.Write(child, new(FrameKind.Result, Length: result.Count));
            result.CopyTo(child.Outgoing);
        }
    }
}
