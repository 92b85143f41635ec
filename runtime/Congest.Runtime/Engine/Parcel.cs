using System.Runtime.CompilerServices;

namespace Congest.Engine;

/// <summary>Slots that leave a partition at the end of a round: for each, one word of address and then its content.</summary>
sealed class Parcel
{
    ulong[] words = [];

    public int Length { get; private set; }

    public ReadOnlySpan<ulong> Words => words.AsSpan(0, Length);

    public void Clear() => Length = 0;

    /// <summary>Lengthens the parcel, and returns the new words for the caller to fill.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<ulong> Extend(int count)
    {
        if (Length + count > words.Length) Array.Resize(ref words, Math.Max(2 * words.Length, Length + count));
        Length += count;
        return words.AsSpan(Length - count, count);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(ulong address, ref ulong slot)
    {
        var entry = Extend(1 + Mailbox.WordsFor(Mailbox.LengthOf(slot)));
        entry[0] = address;
        for (var word = 1; word < entry.Length; word++) entry[word] = Unsafe.Add(ref slot, word - 1);
    }

    /// <summary>Moves every entry into the slot that its address names.</summary>
    public void UnpackInto(Mailbox mailbox, int firstSlot)
    {
        var entries = Words;
        for (var at = 0; at < entries.Length;)
        {
            var slot = firstSlot + (int)entries[at++];
            var length = Mailbox.LengthOf(entries[at]);
            mailbox.MakeRoomFor(length);
            mailbox.Occupied.Add(slot);
            ref var target = ref mailbox.At(slot);
            for (var word = 0; word << 6 < length; word++) Unsafe.Add(ref target, word) = entries[at++];
        }

        Clear();
    }
}
