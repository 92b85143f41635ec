using System.Runtime.CompilerServices;
using System.Text;

namespace Congest.Graphs;

/// <summary>
/// Numbers labels in the order of first appearance. They are kept end to end as UTF-8, not as strings.
/// </summary>
/// <param name="textLength">The size of the file, which bounds the table of labels that are plain numbers.</param>
sealed class LabelTable(int textLength)
{
    const int SmallNumber = -1;

    readonly int numberLimit = Math.Max(textLength / 4, 1024);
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
        : Find(label, LabelKey.Of(label)).Entry > 0;

    public int Intern(ReadOnlySpan<byte> label) => Intern(label, Announce(label));

    /// <summary>A label's key. What it leads to starts to load, so that it is best interned a little later.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public LabelKey Announce(ReadOnlySpan<byte> label)
    {
        if (IsSmallNumber(label, out var number))
        {
            if (number < byNumber.Length) Cache.Prefetch(ref byNumber[number]);
            return new LabelKey((ulong)number, 0, 0, SmallNumber);
        }

        var key = LabelKey.Of(label);
        var home = Home(key);
        Cache.Prefetch(ref slots[home]);
        Cache.Prefetch(ref slots[(home + 1) & (slots.Length - 1)].Entry);
        return key;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Intern(ReadOnlySpan<byte> label, in LabelKey key)
    {
        if (key.Length == SmallNumber) return InternNumber(label, (int)key.First);
        ref var slot = ref Find(label, key);
        return slot.Entry > 0 ? slot.Entry - 1 : Add(ref slot, label, key);
    }

    /// <summary>Starts to load the texts that long labels will be compared with: first where, then what.</summary>
    public void AnnounceTexts(ReadOnlySpan<LabelKey> keys)
    {
        Span<int> nodes = stackalloc int[keys.Length];
        var count = 0;
        foreach (ref readonly var key in keys)
        {
            if (key.IsWhole) continue;
            var at = Home(key);
            while (slots[at].Entry > 0 && slots[at].Key != key) at = (at + 1) & (slots.Length - 1);
            if (slots[at].Entry > 0) Cache.Prefetch(ref starts[nodes[count++] = slots[at].Entry - 1]);
        }

        foreach (var node in nodes[..count])
        {
            Cache.Prefetch(ref bytes[starts[node]]);
            Cache.Prefetch(ref bytes[starts[node + 1] - 1]);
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

    int Add(ref Slot slot, ReadOnlySpan<byte> label, in LabelKey key)
    {
        slot = new Slot { Key = key, Entry = Append(label) };
        if (++slotsUsed > slots.Length / 2) Grow();
        return Count - 1;
    }

    bool IsSmallNumber(ReadOnlySpan<byte> label, out long number) =>
        Words.TryCount(label, out number) && number < numberLimit && (label[0] != '0' || label.Length == 1);

    // From the hash's high bits, so that growing the table keeps the slots in order.
    int Home(in LabelKey key) => (int)((key.Hash >> 32) * (ulong)slots.Length >> 32);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    ref Slot Find(ReadOnlySpan<byte> label, in LabelKey key)
    {
        for (var at = Home(key); ; at = (at + 1) & (slots.Length - 1))
        {
            ref var slot = ref slots[at];
            if (slot.Entry == 0 || (slot.Key == key && (key.IsWhole || this[slot.Entry - 1].SequenceEqual(label))))
                return ref slot;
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
        foreach (ref var slot in old.AsSpan())
        {
            if (slot.Entry == 0) continue;
            var at = Home(slot.Key);
            while (slots[at].Entry > 0) at = (at + 1) & (slots.Length - 1);
            slots[at] = slot;
        }
    }

    struct Slot
    {
        public LabelKey Key;
        public int Entry;
    }
}
