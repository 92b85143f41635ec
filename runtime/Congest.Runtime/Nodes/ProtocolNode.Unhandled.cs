using System.ComponentModel;

namespace Congest;

// C# prefers a protocol's own generated sends to these. So a call lands here only if its message has no handler or
// its model no such send, and the author then reads an error about that instead of a list of overloads.
public abstract partial class ProtocolNode
{
    /// <summary>Catches a message that has no handler, which is a compile error.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected void Send<TMessage>(Port port, TMessage message) => throw Unhandled<TMessage>();

    /// <inheritdoc cref="Send{TMessage}(Port, TMessage)" />
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected void SendAll<TMessage>(TMessage message, Port? except = null) => throw Unhandled<TMessage>();

    /// <inheritdoc cref="Send{TMessage}(Port, TMessage)" />
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected void SendAll<TMessage>(TMessage message, PortSet to) => throw Unhandled<TMessage>();

    /// <inheritdoc cref="Send{TMessage}(Port, TMessage)" />
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected void Enqueue<TMessage>(Port port, TMessage message) => throw Unhandled<TMessage>();

    /// <inheritdoc cref="Send{TMessage}(Port, TMessage)" />
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected void EnqueueAll<TMessage>(TMessage message, Port? except = null) => throw Unhandled<TMessage>();

    /// <inheritdoc cref="Send{TMessage}(Port, TMessage)" />
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected void EnqueueAll<TMessage>(TMessage message, PortSet to) => throw Unhandled<TMessage>();

    /// <summary>Catches a port that may be null, which is a compile error.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected void Send<TMessage>(Port? port, TMessage message) => throw MayBeNull();

    /// <inheritdoc cref="Send{TMessage}(Port?, TMessage)" />
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected void Enqueue<TMessage>(Port? port, TMessage message) => throw MayBeNull();

    /// <summary>Catches a send to an ID outside the clique, which is a compile error.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected void Send<TMessage>(NodeId id, TMessage message) => throw Unhandled<TMessage>();

    /// <inheritdoc cref="Send{TMessage}(NodeId, TMessage)" />
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected void Enqueue<TMessage>(NodeId id, TMessage message) => throw Unhandled<TMessage>();

    InvalidOperationException MayBeNull() => new($"'{GetType().Name}' sends to a 'Port?'. Unwrap it first.");

    ModelViolationException Unhandled<TMessage>() => scheduler.Violation(
        index, null, $"It has no handler for '{typeof(TMessage).Name}', or its model does not allow this send.");
}
