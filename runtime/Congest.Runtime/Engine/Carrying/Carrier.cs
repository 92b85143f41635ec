using Congest.CompilerServices;

namespace Congest.Engine;

/// <summary>What all nodes of a carrier know.</summary>
/// <param name="Frames">The format of the streams.</param>
/// <param name="VirtualRounds">How many there are, or <see cref="long.MaxValue"/> if they go on to a deadline.</param>
/// <param name="ChunkBits">What an edge of the host carries in a round, or null in LOCAL.</param>
/// <param name="StopRound">The deadline at which endless marks stop.</param>
sealed record CarrierPlan(Frames Frames, long VirtualRounds, int? ChunkBits, long StopRound = long.MaxValue);

/// <summary>What one inner node did, which its root plays back.</summary>
/// <param name="Tracks">What it sent.</param>
/// <param name="Consumed">The digest of what it received.</param>
/// <param name="Result">What the members of its cluster are to learn.</param>
sealed record Script(Track[] Tracks, ulong Consumed, BitQueue? Result = null);

/// <summary>The carrier's only message: the next bits of a link's stream, as zeros and ones.</summary>
readonly record struct Chunk(string Bits);

/// <summary>
/// The protocol that carries an inner network over the host. It cuts each link's stream into one chunk a round. It is
/// written by hand, since its budget is whatever the host has, and the engine holds it to that like any other.
/// </summary>
/// <param name="plan">What all nodes know.</param>
/// <param name="script">Null unless the node is a root.</param>
/// <param name="parent">The node's parent in its cluster.</param>
/// <param name="neighbours">For copies, the address behind each port. Clusters have to find theirs.</param>
sealed class Carrier(CarrierPlan plan, Script? script, Port? parent, int[]? neighbours) : ProtocolNode
{
    const int LengthBits = 32;

    readonly Dictionary<long, Link> routes = [];
    Link[] links = [];
    RouteSearch? search;
    Synchroniser? synchroniser;

    public BitQueue? Result => synchroniser?.Result;

    public long FinishedRounds => synchroniser?.FinishedRounds ?? 0;

    /// <summary>Whether exactly that has arrived which the inner node consumed.</summary>
    public bool HasDelivered => script is null || (search?.PortDigest ?? 0) + synchroniser?.Received == script.Consumed;

    public static MessageDecoder Decoder(bool isLocal) => (ref reader) =>
    {
        var digits = new char[ReadLength(ref reader, isLocal)];
        for (var i = 0; i < digits.Length; i++) digits[i] = reader.ReadBool() ? '1' : '0';
        return new Chunk(new string(digits));
    };

    protected internal override void DispatchGeneratedStart()
    {
        links = [.. Ports.Select(port => new Link(port))];
        if (neighbours is null)
        {
            var up = parent is { } port ? links[Ports.IndexOf(port)] : null;
            search = new RouteSearch(links, up, Id, OwnScheduler.Outbox.WordBits, routes);
        }

        foreach (var (link, neighbour) in links.Zip(neighbours ?? []))
        {
            link.Role = LinkRole.Across;
            link.FarAddress = neighbour;
            routes[neighbour] = link;
        }

        Advance();
    }

    protected internal override void DispatchGeneratedMessages(in Inbox inbox)
    {
        var reader = inbox.Open();
        while (reader.NextMessage())
        {
            var stream = links[reader.From.OwnIndex].Incoming;
            for (var left = ReadLength(ref reader, isLocal: plan.ChunkBits is null); left > 0; left -= 64)
            {
                var width = Math.Min(left, 64);
                stream.Write(reader.ReadBits(width), width);
            }
        }
    }

    protected internal override void DispatchGeneratedRoundEnd(bool woke) => Advance();

    void Advance()
    {
        if (synchroniser is null && (search is null || search.Advance()))
            synchroniser = new(Array.FindAll(links, link => link.Role != LinkRole.Unused), routes, plan, script);
        synchroniser?.Advance();
        if (Round >= plan.StopRound) return;

        var hasMore = false;
        foreach (var link in links)
        {
            if (link.Outgoing.Count > 0) SendChunk(link);
            hasMore |= link.Outgoing.Count > 0;
        }

        if (hasMore) WakeAt(Round + 1);
    }

    // A chunk is all that its edge carries in the round, so only LOCAL, which has no bound, needs to send its length.
    static int ReadLength(ref MessageReader reader, bool isLocal) =>
        isLocal ? (int)reader.ReadBits(LengthBits) : reader.BitsLeft;

    void SendChunk(Link link)
    {
        var writer = BeginGeneratedMessage();
        var length = (int)Math.Min(link.Outgoing.Count, plan.ChunkBits ?? 1 << 30);
        if (plan.ChunkBits is null) writer.WriteBits((ulong)length, LengthBits, nameof(Chunk));
        for (var left = length; left > 0; left -= 64)
        {
            var width = Math.Min(left, 64);
            writer.WriteBits(link.Outgoing.Read(width), width, nameof(Chunk));
        }

        if (plan.ChunkBits is null) writer.AsLetter(isQueued: false).Send(link.Port);
        else writer.Send(link.Port);
    }
}
