using System.Runtime.CompilerServices;

namespace Congest.Engine;

// The message that is being written, and the reason why it cannot be sent, if there is one.
sealed partial class Outbox
{
    // Room for the widest message that has a budget: 8 words of 64 bits, the flags and the header.
    const int DraftSize = Bandwidth.MaxWords + 1;

    MessageDraft draft;

    // The words of a longer message, which only LOCAL has.
    ulong[] longDraft = [];

    // The capacity, or 0 while nothing may be sent: one comparison on the fast path then covers every refusal.
    int limit;
    string? reason;
    bool isClosed;

    public string? Refusal => reason is null ? null : $"The message cannot be sent: {reason}";

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void SetDraft(int index, ulong word)
    {
        if ((uint)index < DraftSize) draft[index] = word;
        else SetLongDraft(index, word);
    }

    public ReadOnlySpan<ulong> DraftWords(int length)
    {
        var count = Mailbox.WordsFor(length);
        if (count <= DraftSize) return draft[..count];
        draft[..].CopyTo(longDraft);
        return longDraft.AsSpan(0, count);
    }

    /// <summary>Makes the send of the draft fail.</summary>
    public void Reject(string why)
    {
        reason ??= why;
        limit = 0;
    }

    /// <summary>Makes every send from now on fail.</summary>
    public void Close(string why)
    {
        reason = why;
        limit = 0;
        isClosed = true;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public void RejectWord(string field, long value) => Reject(Overflows.OfWord(field, value, WordBits));

    [MethodImpl(MethodImplOptions.NoInlining)]
    public void RejectBits(string field, long value, int width, bool signed) =>
        Reject(Overflows.OfBits(field, value, width, signed));

    /// <summary>A message that went nowhere must not leave its refusal to the next one.</summary>
    public void ForgetRejectedValue()
    {
        if (isClosed) return;
        reason = null;
        limit = capacity;
    }

    public string Overload(int length) =>
        $"The edge would carry {length - Mailbox.HeaderBits} bits in one round, but the protocol's budget leaves "
        + $"{capacity - Mailbox.HeaderBits}. Use Enqueue to send one message a round.";

    [MethodImpl(MethodImplOptions.NoInlining)]
    void SetLongDraft(int index, ulong word)
    {
        if (index < 0) throw new InvalidOperationException("A message of 2^31 bits is more than can be simulated.");
        if (index >= longDraft.Length) Array.Resize(ref longDraft, 2 * index);
        longDraft[index] = word;
    }

    [InlineArray(DraftSize)]
    struct MessageDraft
    {
        ulong word;
    }
}
