using System.Runtime.CompilerServices;

namespace Congest.Engine;

/// <summary>
/// Runs one protocol on one partition, round by round. It is made for that run, and holds all of the run's state.
/// </summary>
sealed partial class Scheduler
{
    readonly Partition partition;
    readonly RunSettings run;

    // All the nodes of the process. This partition's start at firstNode.
    readonly ProtocolNode[] nodes;
    readonly int firstNode;

    readonly Alarms alarms = new();
    readonly SparseBitSet awake;

    // Set for a protocol whose messages are delivered one by one.
    readonly PacketReceiver? packetReceiver;

    // Set for any other protocol on a network with faults.
    readonly MailboxFilter? mailboxFilter;

    Mailbox incoming;
    RandomStreams? randomStreams;

    // What had been sent when the last round began.
    Traffic sentBefore;

    // The node whose code is running.
    int current;

    // The last node whose wake handler has had its turn in this round.
    int ended;

    public Scheduler(Partition partition, Slice slice, RunSettings run, ProtocolNode[] nodes, MessageRecorder? recorder)
    {
        this.partition = partition;
        this.run = run;
        this.nodes = nodes;
        firstNode = partition.FirstNode;
        Slice = slice;
        Border = partition.Border;
        Recorder = recorder;

        incoming = partition.Mailboxes.First;
        incoming.Clear();
        Outbox = new Outbox(this, partition, run.UsableBits);
        awake = new SparseBitSet(Slice.Ids.Length);
        Announcements = new Announcements(Slice.Ids.Length);

        if (run.Protocol.HasProgram) Programs = new Programs(this, run);
        if (run.Faults is { } plan) FaultInjector = new FaultInjector(plan, Slice, run.FirstRound);
        if (run.Addresses is not null) PacketSender = new PacketSender(this, run);
        if (PacketSender is not null) packetReceiver = new PacketReceiver(this, run);
        else if (FaultInjector is not null) mailboxFilter = new MailboxFilter(this, FaultInjector, run.Protocol);

        partition.Scheduler = this;
        partition.IsBlind = !run.Protocol.KnowsNeighbours;
    }

    public Slice Slice { get; }

    public Border Border { get; }

    public Outbox Outbox { get; }

    public TableStores Tables { get; } = new();

    public Announcements Announcements { get; }

    /// <summary>Set if someone wants to see the messages or the load on each edge.</summary>
    public MessageRecorder? Recorder { get; }

    /// <summary>Set for a protocol with a program.</summary>
    public Programs? Programs { get; }

    /// <summary>Set for a protocol of the clique or of LOCAL.</summary>
    public PacketSender? PacketSender { get; }

    /// <summary>Set on a network with faults.</summary>
    public FaultInjector? FaultInjector { get; }

    public Addresses? Addresses => run.Addresses;

    /// <summary>The node that is running, in a protocol with a program.</summary>
    public ProgramNode CurrentProgram => Unsafe.As<ProgramNode>(CurrentNode);

    ProtocolNode CurrentNode => nodes[firstNode + current];

    /// <summary>The last round that has run here.</summary>
    public long Round { get; private set; }

    /// <summary>The next round that the nodes here need: to wake in, or to have their messages delivered.</summary>
    public long NextRound { get; private set; }

    /// <summary>The messages that the last round sent, and its wake-ups: a guess at the work in the next.</summary>
    public long Activity { get; private set; }

    public long Lost { get; set; }

    public Traffic Sent => new(Outbox.Messages, Outbox.Bits, Outbox.MaxEdgeBits, Lost);

    /// <summary>The counts before the last round's sends, which a cancelled run never carries.</summary>
    public Traffic Carried => sentBefore with { Lost = Lost };

    public bool IsDue(long round) => NextRound == round || Border.HasIncoming;

    public void RunRound(long round)
    {
        Round = round;
        Activity = 0;
        ended = -1;
        sentBefore = Sent;
        if (round == run.Deadline)
            Outbox.Close("the deadline has come, so it would arrive after the protocol has ended.");
        partition.Enter();
        try
        {
            if (FaultInjector is not null) SilenceCrashed(FaultInjector);
            if (PacketSender is null) RunWithMailboxes();
            else RunWithPackets(PacketSender, packetReceiver!);
        }
        catch (Exception exception)
        {
            Fault ??= Thrown(exception);
            return;
        }
        finally
        {
            partition.Leave();
        }

        var sent = Outbox.Messages - sentBefore.Messages;
        Activity += sent;
        NextRound = sent > 0 ? round + 1 : Math.Min(alarms.Next, Programs?.Alarms.Next ?? long.MaxValue);
    }

    /// <summary>Ends the run. The nodes' outputs are read after this, and may still look at the node.</summary>
    public void Finish()
    {
        Tables.Close();
        Outbox.Close("the protocol has ended, and its outputs are being read.");
        partition.Scheduler = null;
    }

    /// <summary>The nodes that are up in a round, and whose programs have not returned.</summary>
    public IEnumerable<WaitingNode> FindWaiting(long round)
    {
        if (Programs is null || Programs.Returned == Slice.Ids.Length) yield break;
        for (var node = 0; node < Slice.Ids.Length; node++)
        {
            var program = (ProgramNode)nodes[firstNode + node];
            if (program.IsWaiting && LivesTo(node, round))
                yield return new(Slice.GraphNodes[node], program.LastWait.Method, program.LastWait.Line);
        }
    }

    public void WakeAt(int node, long round)
    {
        if (round > Round) alarms.Set(node, OrCrash(node, Math.Min(round, RunSettings.LatestRound)));
        else if (round == Round && node != ended) awake.Add(node);
        else throw Violation(node, null, $"It asked to wake in round {round}, which is not a later one.");
    }

    /// <summary>A node that will crash in its sleep keeps the run going until then, and no longer.</summary>
    public long OrCrash(int node, long round) =>
        FaultInjector is null ? round : Math.Min(round, FaultInjector.CrashRound(node));

    public void AnnounceEnd(int node, long round)
    {
        if (round < Round) throw Violation(node, null, $"It announced an end in round {round}, which has passed.");
        Announcements.Add(node, round);
    }

    /// <summary>The nodes that are down when a protocol falls quiet need not have announced its end.</summary>
    public void ExcuseCrashed(long round)
    {
        if (FaultInjector is null) return;
        for (var node = 0; node < Slice.Ids.Length; node++)
        {
            if (FaultInjector.IsDown(node, round)) Announcements.Excuse(node);
        }
    }

    /// <summary>A port of a subgraph or of its host, as it stands in this run's <c>Ports</c>.</summary>
    public Port AsCurrentNodeHasIt(Port port)
    {
        var slot = Slice.Offsets[current] + port.HostIndex;
        var isOwn = port.HostIndex >= 0 && slot < Slice.Offsets[current + 1] && Slice.Ports[slot].FarEnd == port.FarEnd;
        return isOwn ? Slice.Ports[slot] : port;
    }

    public NodeRandom RandomOf(int node)
    {
        randomStreams ??= new RandomStreams(partition, run.Seed, run.Number);
        return new(randomStreams, node);
    }

    bool LivesTo(int node, long round) => FaultInjector is null || !FaultInjector.IsDown(node, round);
}
