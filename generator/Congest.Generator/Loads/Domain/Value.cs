namespace Congest.Generator.Loads;

/// <summary>
/// What the analysis knows of a value. Where it knows nothing it has null. It bounds the load on one edge, the
/// <em>watched</em> one, of which it assumes nothing, and so the bound holds for every edge.
/// </summary>
abstract record Value
{
    public static readonly Value Null = new Presence(IsNull: true);
    public static readonly Value NotNull = new Presence(IsNull: false);
    public static readonly Value True = new Number(1);
    public static readonly Value False = new Number(0);

    /// <summary>Whether it is true, false, null or not null.</summary>
    public bool IsAnswer => this is Presence or Number { Amount: 0 or 1 };

    public static Value Of(bool truth) => truth ? True : False;

    /// <summary>Whether this allows all that another allows.</summary>
    public virtual bool Covers(Value other) => Equals(other);

    /// <summary>Something that covers both.</summary>
    public virtual Value? Join(Value other) => Equals(other) ? this : null;

    sealed record Presence(bool IsNull) : Value;
}

/// <summary>An integer, an enum's member, or a truth value as 0 or 1.</summary>
sealed record Number(long Amount) : Value;

/// <summary>A port, the ID of a node of the clique, or an inbox's item, which stands for its <c>From</c>.</summary>
sealed record Destination(bool IsWatched) : Value;

/// <summary>An index into <c>Ports</c>, by the sign of its difference from that of the watched port.</summary>
sealed record PortIndex(int Sign) : Value
{
    public static readonly PortIndex[] All = [new(-1), new(0), new(1)];

    /// <summary>What the index may be after a step of 1 or −1.</summary>
    public PortIndex[] After(int step) => Sign == -step ? [this, new(0)] : [new(step)];
}

/// <summary>What is left of a collection, or of the messages of one type in a round.</summary>
/// <param name="Length">The most items that it has.</param>
/// <param name="Watched">The most items that lead to the watched edge.</param>
/// <param name="CanChange">Whether it is a list, whose bounds no longer hold once a variable refers to it.</param>
sealed record Sequence(int Length, int Watched, bool CanChange = false) : Value
{
    public const int Unbounded = int.MaxValue;

    public static readonly Sequence Any = new(Unbounded, Unbounded);
    public static readonly Sequence DistinctPorts = new(Unbounded, 1);

    public static int Bounded(long count) => (int)Math.Max(0, Math.Min(count, Unbounded));

    /// <summary>Each kind of item that may come next, with what is left after it.</summary>
    public IEnumerable<(Value? Item, Sequence Remainder)> Next()
    {
        if (Length == 0) yield break;
        var rest = this with { Length = Length == Unbounded ? Unbounded : Length - 1 };
        if (Watched == Unbounded)
        {
            yield return (null, rest);
            yield break;
        }

        yield return (new Destination(IsWatched: false), rest);
        if (Watched > 0) yield return (new Destination(IsWatched: true), rest with { Watched = Watched - 1 });
    }

    public override bool Covers(Value other) => Equals(Join(other));

    public override Value? Join(Value other) => other is Sequence that
        ? new Sequence(Math.Max(Length, that.Length), Math.Max(Watched, that.Watched), CanChange || that.CanChange)
        : null;
}

/// <summary>A wait that has not been awaited yet.</summary>
/// <param name="SurelyWaits">False if it may return at once.</param>
/// <param name="InboxRounds">The most rounds whose messages the inbox then holds, if that is known.</param>
sealed record Wait(bool SurelyWaits, long? InboxRounds) : Value
{
    /// <summary>The type of message that ends it, by whichever port that comes.</summary>
    public MessageKind? EndedBy { get; init; }

    /// <summary>The type of message whose inbox is its result.</summary>
    public MessageKind? Gives { get; init; }
}

/// <summary>The task of a procedure that the analysis has followed to its end, through all its waits.</summary>
sealed record Finished(Value? Result) : Value;
