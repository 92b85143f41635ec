using System.Collections.Immutable;
using Congest.Generator.Model;

namespace Congest.Generator.Loads;

/// <summary>
/// What one edge carries one way in one round: a multiset of messages, ordered by inclusion. Each message remembers
/// the send that it came from, so that a diagnostic can point there, but only its type counts in the order.
/// </summary>
readonly struct Load
{
    public static readonly Load None = new([], []);

    // By tag. It ends after the last tag that has a copy.
    readonly ImmutableArray<int> copies;

    Load(ImmutableArray<SendSite> sends, ImmutableArray<int> copies) => (Sends, this.copies) = (sends, copies);

    public ImmutableArray<SendSite> Sends { get; }

    /// <summary>The most that these messages take.</summary>
    public Width Width => Width.Sum(Sends.Select(send => send.Message.Width));

    /// <summary>The least that these messages take.</summary>
    public Width LeastWidth => Width.Sum(Sends.Select(send => send.Message.LeastWidth));

    public int CopiesOf(MessageKind message) => CopiesOf(message.Tag);

    /// <summary>This load and one more message.</summary>
    public Load Plus(SendSite send)
    {
        var tag = send.Message.Tag;
        var padded = copies.AddRange(new int[Math.Max(0, tag + 1 - copies.Length)]);
        return new(Sends.Add(send), padded.SetItem(tag, padded[tag] + 1));
    }

    /// <summary>Both loads, in one round.</summary>
    public Load Plus(Load other) => other.Sends.Aggregate(this, (sum, send) => sum.Plus(send));

    /// <summary>Whether this load has at least as many messages of every type as another.</summary>
    public bool Covers(Load other)
    {
        for (var tag = 0; tag < other.copies.Length; tag++)
        {
            if (CopiesOf(tag) < other.copies[tag]) return false;
        }

        return true;
    }

    /// <summary>The least load that covers both.</summary>
    public Load Join(Load other)
    {
        var joined = this;
        foreach (var send in other.Sends)
        {
            if (joined.CopiesOf(send.Message) < other.CopiesOf(send.Message)) joined = joined.Plus(send);
        }

        return joined;
    }

    /// <summary>The number of messages that one load has and the other lacks.</summary>
    public int DistanceTo(Load other)
    {
        var distance = 0;
        for (var tag = 0; tag < Math.Max(copies.Length, other.copies.Length); tag++)
            distance += Math.Abs(CopiesOf(tag) - other.CopiesOf(tag));
        return distance;
    }

    int CopiesOf(int tag) => tag < copies.Length ? copies[tag] : 0;
}
