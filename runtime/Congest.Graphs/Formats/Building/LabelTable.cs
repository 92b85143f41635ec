using System.Numerics;
using System.Runtime.CompilerServices;
using System.Text;

namespace Congest.Graphs;

/// <summary>
/// Numbers labels in the order of first appearance. They are kept end to end as UTF-8, not as strings.
/// </summary>
/// <param name="textLength">The size of the file, which bounds the table of labels that are plain numbers.</param>
sealed class LabelTable(int textLength)
{
    const int LongestInlineLabel = 7;
    const ulong LongLabel = 1UL << 63;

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

    public int Intern(ReadOnlySpan<byte> label) =>
        IsSmallNumber(label, out var number) ? InternNumber(label, (int)number) : InternText(label, KeyOf(label));

    /// <summary>Interns labels that stand end to end, having first loaded what that will read.</summary>
    public void InternAll(ReadOnlySpan<byte> labels, ReadOnlySpan<int> bounds, Span<int> nodes)
    {
        // A key is never 0, so 0 marks a label that is a small number.
        Span<ulong> keys = stackalloc ulong[nodes.Length];
        for (var at = 0; at < nodes.Length; at++)
        {
            var label = labels[bounds[at]..bounds[at + 1]];
            if (IsSmallNumber(label, out var number)) nodes[at] = (int)number;
            else nodes[at] = Home(keys[at] = KeyOf(label));
        }

        Prefetch(keys, nodes);
        for (var at = 0; at < nodes.Length; at++)
        {
            var label = labels[bounds[at]..bounds[at + 1]];
            nodes[at] = keys[at] == 0 ? InternNumber(label, nodes[at]) : InternText(label, keys[at]);
        }
    }

    /// <summary>The labels alone, without the tables that find them.</summary>
    public LazyLabels ToLabels()
    {
        var (text, from) = (bytes, starts);
        return new LazyLabels(Count, node => Encoding.UTF8.GetString(text, from[node], from[node + 1] - from[node]));
    }

    int InternNumber(ReadOnlySpan<byte> label, int number)
    {
        if (number >= byNumber.Length) Array.Resize(ref byNumber, Math.Min(2 * number + 64, numberLimit));
        ref var entry = ref byNumber[number];
        if (entry == 0) entry = Append(label);
        return entry - 1;
    }

    int InternText(ReadOnlySpan<byte> label, ulong key)
    {
        ref var slot = ref Find(label, key);
        if (slot.Entry > 0) return slot.Entry - 1;
        slot = new Slot { Key = key, Start = starts[Count], Entry = Append(label) };
        if (++slotsUsed > slots.Length / 2) Grow();
        return Count - 1;
    }

    // Loads in a tight loop wait for memory together. The sum only keeps them from being optimised away.
    [MethodImpl(MethodImplOptions.NoInlining)]
    int Prefetch(ReadOnlySpan<ulong> keys, ReadOnlySpan<int> places)
    {
        var (sum, last) = (0, slots.Length - 1);
        for (var at = 0; at < keys.Length; at++)
        {
            if (keys[at] != 0) sum += slots[places[at]].Entry + slots[(places[at] + 1) & last].Entry;
            else if (places[at] < byNumber.Length) sum += byNumber[places[at]];
        }

        Span<int> texts = stackalloc int[keys.Length];
        var count = 0;
        for (var at = 0; at < keys.Length; at++)
        {
            if (keys[at] < LongLabel) continue;
            var place = places[at];
            while (slots[place].Entry > 0 && slots[place].Key != keys[at]) place = (place + 1) & last;
            texts[count++] = slots[place].Start;
        }

        foreach (var start in texts[..count]) sum += bytes[start] + bytes[Math.Min(start + 16, bytes.Length - 1)];
        return sum;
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
            return (uint)hash.ToHashCode() | (ulong)label.Length << 32 | LongLabel;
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
