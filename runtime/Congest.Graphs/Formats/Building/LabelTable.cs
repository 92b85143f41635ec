using System.Numerics;
using System.Runtime.CompilerServices;
using System.Text;

namespace Congest.Graphs;

/// <summary>Numbers labels in the order of first appearance. They are kept end to end as UTF-8, not as strings.</summary>
/// <param name="textLength">The size of the file, which bounds the table of labels that are plain numbers.</param>
sealed class LabelTable(int textLength)
{
    const int LongestInlineLabel = 7;

    readonly int numberLimit = Math.Max(textLength / 4, 1024);
    readonly ulong multiplier = (ulong)Random.Shared.NextInt64() * 2 + 1;
    byte[] bytes = new byte[256];
    int[] starts = new int[64];

    // Both hold a node's index plus 1, and 0 where they are empty.
    int[] byNumber = [];
    Slot[] slots = new Slot[64];
    int slotsUsed;

    public int Count { get; private set; }

    public ReadOnlySpan<byte> this[int node] => bytes.AsSpan(starts[node], starts[node + 1] - starts[node]);

    public bool Contains(ReadOnlySpan<byte> label) => IsSmallNumber(label, out var number)
        ? number < byNumber.Length && byNumber[number] > 0
        : Find(label, KeyOf(label)).Entry > 0;

    public int Intern(ReadOnlySpan<byte> label)
    {
        if (IsSmallNumber(label, out var number))
        {
            if (number >= byNumber.Length) Array.Resize(ref byNumber, (int)Math.Min(2 * number + 64, numberLimit));
            ref var entry = ref byNumber[number];
            if (entry == 0) entry = Append(label);
            return entry - 1;
        }

        var key = KeyOf(label);
        ref var slot = ref Find(label, key);
        if (slot.Entry > 0) return slot.Entry - 1;
        slot = new Slot { Key = key, Start = starts[Count], Entry = Append(label) };
        if (++slotsUsed > slots.Length / 3) Grow();
        return Count - 1;
    }

    /// <summary>Brings into the cache what interning these labels will read. Loads in a tight loop overlap.</summary>
    /// <returns>A sum of no meaning, which keeps the loads from being optimised away.</returns>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public int Prefetch(ReadOnlySpan<byte> labels, ReadOnlySpan<int> bounds)
    {
        Span<int> numbers = stackalloc int[bounds.Length], homes = stackalloc int[bounds.Length];
        int numberCount = 0, homeCount = 0, sum = 0;
        for (var at = 1; at < bounds.Length; at++)
        {
            var label = labels[bounds[at - 1]..bounds[at]];
            if (!IsSmallNumber(label, out var number)) homes[homeCount++] = Home(KeyOf(label));
            else if (number < byNumber.Length) numbers[numberCount++] = (int)number;
        }

        foreach (var number in numbers[..numberCount]) sum += byNumber[number];
        foreach (var home in homes[..homeCount]) sum += slots[home].Entry;
        foreach (var home in homes[..homeCount]) sum += bytes[Math.Min(slots[home].Start, bytes.Length - 1)];
        return sum;
    }

    /// <summary>The labels alone, without the tables that find them.</summary>
    public LazyLabels ToLabels()
    {
        var (text, from) = (bytes, starts);
        return new LazyLabels(Count, node => Encoding.UTF8.GetString(text, from[node], from[node + 1] - from[node]));
    }

    bool IsSmallNumber(ReadOnlySpan<byte> label, out long number) =>
        Words.TryCount(label, out number) && number < numberLimit && (label[0] != '0' || label.Length == 1);

    // A short label is its own key, so finding it touches one cache line. A long one's is a hash and a length.
    static ulong KeyOf(ReadOnlySpan<byte> label)
    {
        if (label.Length > LongestInlineLabel)
        {
            var hash = new HashCode();
            hash.AddBytes(label);
            return (uint)hash.ToHashCode() | (ulong)label.Length << 32 | 1UL << 63;
        }

        ulong key = 1;
        foreach (var next in label) key = key << 8 | next;
        return key;
    }

    // The multiplier is random so that no file is slow to read by design. The order of the nodes does not depend on it.
    int Home(ulong key)
    {
        var mixed = key * multiplier;
        mixed = (mixed ^ mixed >> 32) * 0x9E3779B97F4A7C15;
        return (int)(mixed >> (64 - BitOperations.Log2((uint)slots.Length)));
    }

    ref Slot Find(ReadOnlySpan<byte> label, ulong key)
    {
        for (var at = Home(key); ; at = (at + 1) & (slots.Length - 1))
        {
            ref var slot = ref slots[at];
            if (slot.Entry == 0) return ref slot;
            if (slot.Key != key) continue;
            if (label.Length <= LongestInlineLabel || bytes.AsSpan(slot.Start).StartsWith(label)) return ref slot;
        }
    }

    int Append(ReadOnlySpan<byte> label)
    {
        var end = starts[Count] + label.Length;
        if (end > bytes.Length) Array.Resize(ref bytes, (int)Math.Min(2L * end, Array.MaxLength));
        if (Count + 2 > starts.Length) Array.Resize(ref starts, 2 * starts.Length);
        label.CopyTo(bytes.AsSpan(starts[Count]));
        starts[++Count] = end;
        return Count;
    }

    void Grow()
    {
        var old = slots;
        slots = new Slot[2 * old.Length];
        foreach (var slot in old)
        {
            if (slot.Entry == 0) continue;
            var at = Home(slot.Key);
            while (slots[at].Entry > 0) at = (at + 1) & (slots.Length - 1);
            slots[at] = slot;
        }
    }

    struct Slot
    {
        public ulong Key;
        public int Start;
        public int Entry;
    }
}
