using Congest.CompilerServices;

namespace Congest.Engine;

/// <summary>What every partition needs to know about one run of a protocol.</summary>
/// <param name="Protocol">The protocol.</param>
/// <param name="Create">Makes a node from its index in the process.</param>
/// <param name="UsableBits">What an edge may carry each way in a round.</param>
/// <param name="Deadline">The last round, or <see cref="long.MaxValue"/>.</param>
/// <param name="Seed">The network's seed.</param>
/// <param name="Number">How many protocols ran before this one.</param>
sealed record RunSettings(
    ProtocolInfo Protocol, Func<int, ProtocolNode> Create, int UsableBits, long Deadline, long Seed, long Number)
{
    /// <summary>No round is later than this, so that sums of rounds cannot overflow.</summary>
    public const long LatestRound = long.MaxValue / 4;

    /// <summary>Set for a protocol whose messages go through a <see cref="PacketSender"/>.</summary>
    public Addresses? Addresses { get; init; }

    public FaultPlan? Faults { get; init; }

    /// <summary>The rounds that the network ran before this protocol.</summary>
    public long FirstRound { get; init; }

    /// <summary>The network's limit on the rounds of one protocol.</summary>
    public long? RoundLimit { get; init; }

    public CancellationToken Cancellation { get; init; }
}

/// <summary>What was sent, and the most that one edge carried one way in a round.</summary>
readonly record struct Traffic(long Messages, long Bits, int MaxEdgeBits, long Lost)
{
    public static Traffic operator +(Traffic one, Traffic other) =>
        new(one.Messages + other.Messages, one.Bits + other.Bits, Math.Max(one.MaxEdgeBits, other.MaxEdgeBits),
            one.Lost + other.Lost);
}
