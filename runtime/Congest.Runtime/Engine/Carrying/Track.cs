namespace Congest.Engine;

/// <summary>
/// All that one inner node sent to one neighbour, as packed bits. It is recorded, sorted, and played once.
/// </summary>
/// <param name="to">The address of the neighbour.</param>
sealed class Track(long to)
{
    // An entry is its round, its copy, its length and its bits. A round is stored as a step from the one before it.
    BitQueue entries = new();
    long lastRound;
    bool isSorted = true;

    public long To => to;

    /// <summary>The round of the next entry to play, or <see cref="long.MaxValue"/>.</summary>
    public long NextRound { get; private set; }

    public void Add(long round, int copy, BitQueue message, long length)
    {
        // Each copy counts its rounds from the start again. A flag says so.
        var restarts = round < lastRound;
        isSorted &= !restarts;
        entries.WriteFlag(restarts);
        entries.WriteNumber((ulong)(restarts ? round : round - lastRound));
        entries.WriteNumber((ulong)copy);
        entries.WriteNumber((ulong)length);
        message.MoveTo(entries, length);
        lastRound = round;
    }

    /// <summary>Puts the entries of all copies in the order of their rounds, and stands before the first.</summary>
    public void Rewind()
    {
        if (!isSorted) Sort();
        NextRound = 0;
        ReadRound();
    }

    /// <summary>Reads the head of the next entry. <see cref="Play"/> must follow.</summary>
    public (int Copy, long Length) ReadHead() => ((int)entries.ReadNumber(), (long)entries.ReadNumber());

    public void Play(long length, BitQueue target)
    {
        entries.MoveTo(target, length);
        ReadRound();
    }

    void ReadRound()
    {
        if (entries.Count == 0)
        {
            NextRound = long.MaxValue;
            return;
        }

        if (entries.ReadFlag()) NextRound = 0;
        NextRound += (long)entries.ReadNumber();
    }

    void Sort()
    {
        List<(long Round, long Position, int Copy, long Length)> heads = [];
        for (ReadRound(); NextRound != long.MaxValue; ReadRound())
        {
            var (copy, length) = ReadHead();
            heads.Add((NextRound, entries.Position, copy, length));
            entries.Position += length;
        }

        heads.Sort();
        var unsorted = entries;
        entries = new BitQueue();
        lastRound = 0;
        foreach (var head in heads)
        {
            unsorted.Position = head.Position;
            Add(head.Round, head.Copy, unsorted, head.Length);
        }
    }
}
