using System.Runtime.CompilerServices;

namespace Congest.Engine;

/// <summary>
/// Slots that leave a partition at the end of a round: for each, one word of address and then its content.
/// </summary>
sealed class Parcel
{
    ulong[] words = [];

    public int Length { get; private set; }

    public ReadOnlyMemory<ulong> Words => words.AsMemory(0, Length);

    public void Clear() => Length = 0;

    /// <summary>Lengthens the parcel, and returns the new words for the caller to fill.</summary>
    public Memory<ulong> Extend(int count)
    {
        var start = Reserve(count);
        return words.AsMemory(start, count);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(ulong address, ref ulong slot)
    {
        var count = Mailbox.WordsFor(Mailbox.LengthOf(slot));
        var start = Reserve(1 + count);
        words[start] = address;
        for (var word = 0; word < count; word++) words[start + 1 + word] = Unsafe.Add(ref slot, word);
    }

    /// <summary>Moves every entry into the slot that its address names.</summary>
    public void UnpackInto(Mailbox mailbox, int firstSlot)
    {
        var entries = Words.Span;
        for (var at = 0; at < entries.Length;)
        {
            var slot = firstSlot + (int)entries[at++];
            var length = Mailbox.LengthOf(entries[at]);
            mailbox.Occupied.Add(slot);
            mailbox.Entries[slot] = mailbox.Store(in entries[at], length);
            at += Mailbox.WordsFor(length);
        }

        Clear();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    int Reserve(int count)
    {
        if (Length + count > words.Length) Array.Resize(ref words, Math.Max(2 * words.Length, Length + count));
        Length += count;
        return Length - count;
    }
}
