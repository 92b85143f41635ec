using System.Collections;
using System.Runtime.CompilerServices;
using Congest.Engine;

namespace Congest;

/// <summary>
/// The messages of one type that arrived during a program's last wait, by round and then by port. It can be read until
/// the next wait begins.
/// </summary>
[System.Diagnostics.CodeAnalysis.SuppressMessage("Naming", "CA1710", Justification = "It is what Inbox gives.")]
public readonly struct Received<T> : IReadOnlyList<(T Message, Port From)>
{
    readonly InboxBuffer<T>? buffer;
    readonly long version;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal Received(InboxBuffer<T> buffer)
    {
        this.buffer = buffer;
        version = buffer.Version;
        Count = buffer.Count;
    }

    /// <summary>The number of messages.</summary>
    public int Count { get; }

    /// <summary>A message, and the port by which it came.</summary>
    public (T Message, Port From) this[int index]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => (uint)index < (uint)Count && buffer!.Version == version ? buffer[index] : throw Unreadable(index, Count);
    }

    /// <summary>Whether any message arrived.</summary>
    public bool Any() => Count > 0;

    /// <summary>Whether any message meets a condition.</summary>
    public bool Any(Func<(T Message, Port From), bool> condition) => Has(condition, true);

    /// <summary>Whether every message meets a condition.</summary>
    public bool All(Func<(T Message, Port From), bool> condition) => !Has(condition, false);

    /// <summary>Walks the messages in order.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Enumerator GetEnumerator() => new(this);

    IEnumerator<(T Message, Port From)> IEnumerable<(T Message, Port From)>.GetEnumerator() => GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    bool Has(Func<(T Message, Port From), bool> condition, bool wanted)
    {
        for (var index = 0; index < Count; index++)
        {
            if (condition(this[index]) == wanted) return true;
        }

        return false;
    }

    static Exception Unreadable(int index, int count) => (uint)index < (uint)count
        ? new InvalidOperationException(
            $"This Inbox<{typeof(T).Name}> is from before the last wait. To keep messages, copy them with ToList().")
        : new ArgumentOutOfRangeException(nameof(index), $"The inbox has {count} messages, so none at {index}.");

    /// <summary>Walks the messages, and allocates nothing.</summary>
    public struct Enumerator : IEnumerator<(T Message, Port From)>
    {
        readonly Received<T> messages;
        int index;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        internal Enumerator(Received<T> messages) => (this.messages, index) = (messages, -1);

        /// <inheritdoc />
        public readonly (T Message, Port From) Current
        {
            [MethodImpl(MethodImplOptions.AggressiveInlining)]
            get => messages[index];
        }

        readonly object IEnumerator.Current => Current;

        /// <inheritdoc />
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool MoveNext()
        {
            index++;
            return index < messages.Count;
        }

        void IEnumerator.Reset() => index = -1;

        readonly void IDisposable.Dispose() { }
    }
}
