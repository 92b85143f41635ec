using System.ComponentModel;
using Congest.Engine;

namespace Congest.CompilerServices;

/// <summary>For generated code: sends a packed message of the clique or of LOCAL, now or through a queue.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly ref struct LetterWriter
{
    readonly Scheduler scheduler;
    readonly int node, length;
    readonly bool isQueued;

    internal LetterWriter(Scheduler scheduler, int node, int length, bool isQueued)
    {
        this.scheduler = scheduler;
        this.node = node;
        this.length = length;
        this.isQueued = isQueued;
    }

    PacketSender Sender => scheduler.PacketSender!;

    /// <summary>To any node of a clique.</summary>
    public void Send(NodeId id) => Sender.Send(node, id, length, isQueued);

    /// <summary>To one port.</summary>
    public void Send(Port port) => Send(Sender.Behind(node, port));

    /// <summary>To every port but one. Null leaves none out.</summary>
    public void SendAll(Port? except = null)
    {
        NodeId? skipped = scheduler.Outbox.IndexOfSkipped(node, except) < 0 ? null : except!.Value.FarEnd;
        foreach (var port in scheduler.Slice.PortsOf(node))
        {
            if (port.FarEnd != skipped) Send(port.FarEnd);
        }

        scheduler.Outbox.ForgetRejectedValue();
    }

    /// <summary>To a set of ports.</summary>
    public void SendAll(PortSet to)
    {
        foreach (var port in to) Send(port);
        scheduler.Outbox.ForgetRejectedValue();
    }
}
