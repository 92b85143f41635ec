namespace Congest.Protocols;

/// <summary>What one run of an algorithm has spent and assumed, over all the samples that it draws.</summary>
sealed class CutRun(BfsTree bfs, CutOptions options)
{
    // Most runs end within this many trees, and would not win back the rounds that it takes to find a centre.
    const int TreesBeforeCentring = 4;

    CutSearch? search;

    /// <summary>The leader's tree. Gathering stays on it, since its cost was worked out for this one.</summary>
    public BfsTree Elected { get; } = bfs;

    public BfsTree Bfs { get; private set; } = bfs;

    public CutOptions Options => options;

    public bool StopsEarly => options.Schedule == Schedule.Certified;

    public long Trees { get; private set; }

    public int Levels { get; set; }

    public bool IsOutOfTrees { get; private set; }

    public bool IsCertain { get; set; } = true;

    public double SampleProbability { get; set; } = 1;

    /// <summary>The frame of every algorithm: elect a leader, start from the lightest node, and report.</summary>
    /// <remarks>Where that node weighs 0 there is nothing to improve, and <c>atZero</c> runs instead.</remarks>
    public static CutResult Execute(
        Network network, CutOptions options, Tolerance goal, Action<CutSearch> improve,
        Action<CutSearch>? atZero = null)
    {
        if (network.NodeCount < 2) throw new ArgumentException("A cut needs at least two nodes.", nameof(network));
        network.RequireReliable("A minimum cut");
        if (!BfsTree.TryBuild(network, out var bfs, out var leaders)) return new CutResult { Pieces = leaders };

        var run = new CutRun(bfs, options);
        var search = run.Begin(goal);
        try
        {
            run.Report();
            if (search.Upper > 0) improve(search);
            else atZero?.Invoke(search);
            var fellShort = run.IsOutOfTrees && !search.HasReachedGoal;
            return run.Result(search, fellShort ? CutStop.MaxTrees : CutStop.Done);
        }
        catch (OperationCanceledException)
        {
            return run.Result(search, CutStop.Cancelled);
        }
    }

    /// <summary>Starts the search on the network's own weights, whose progress this run reports.</summary>
    public CutSearch Begin(Tolerance goal)
    {
        search = CutSearch.Start(this, Bfs.Network.EdgeWeights(), goal);
        return search;
    }

    /// <summary>Before a tree: once a run has turned out to be long, its BFS tree moves to the centre.</summary>
    public void CentreIfDue()
    {
        if (StopsEarly && Trees == TreesBeforeCentring) Bfs = Bfs.Centred();
    }

    public void CountTree(bool isPackingFull)
    {
        Trees++;
        if (isPackingFull || Trees >= options.MaxTrees) IsOutOfTrees = true;
    }

    public void Report(double? plannedTrees = null)
    {
        if (search is null) return;
        options.Progress?.Invoke(new(Trees, search.Lower, search.Upper, StopsEarly ? null : plannedTrees)
        {
            GatheringRounds = Gathering.Rounds(search),
        });
    }

    CutResult Result(CutSearch found, CutStop stop) => new()
    {
        Value = found.Upper,
        LowerBound = found.Lower,
        Side = found.Best.Side,
        IsCertain = IsCertain,
        Stop = stop,
        Trees = Trees,
        Levels = Levels,
        BfsHeight = Bfs.Height,
        SampleProbability = SampleProbability,
    };
}
