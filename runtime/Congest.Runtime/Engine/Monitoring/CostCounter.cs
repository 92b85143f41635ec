namespace Congest.Engine;

/// <summary>The counts of a network, by named and nested step.</summary>
sealed class CostCounter(NetworkOptions options)
{
    readonly OrderedDictionary<string, StepCounts> steps = [];
    readonly SortedSet<string> given = new(StringComparer.Ordinal);
    string prefix = "";
    Traffic traffic;

    public long Rounds { get; private set; }

    public bool IsAllCharged { get; private set; } = true;

    public RunCounts Counts =>
        new(Rounds, traffic.Messages, traffic.Bits, traffic.MaxEdgeBits, IsAllCharged, [.. steps.Values])
        {
            Lost = traffic.Lost,
            Given = [.. given],
            Model = options.Model,
            KnowsNeighbours = options.KnowsNeighbours,
        };

    /// <summary>Null unless the observer has asked for a profile.</summary>
    public Profiler? Profiler { get; set; }

    public void NoteGiven(string fact) => given.Add(fact);

    public string PathOf(string protocol) => prefix + protocol;

    public IDisposable Enter(string name)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        var scope = new Scope(this, prefix);
        prefix = $"{prefix}{name}{StepCounts.Separator}";
        return scope;
    }

    public void Record(string protocol, long rounds, Traffic sent, bool charged, UnfinishedPrograms? unfinished)
    {
        var path = PathOf(protocol);
        Profiler?.EndStep(path);
        var before = steps.TryGetValue(path, out var known) ? known : new StepCounts(path, 0, 0, 0, 0);
        steps[path] = new StepCounts(
            path, before.Runs + 1, before.Rounds + rounds, before.Messages + sent.Messages, before.Bits + sent.Bits)
        {
            Unfinished = before.Unfinished is { } earlier
                ? earlier with { Count = earlier.Count + (unfinished?.Count ?? 0) }
                : unfinished,
        };
        Rounds += rounds;
        traffic += sent;
        IsAllCharged &= charged;
    }

    sealed class Scope(CostCounter counter, string outerPrefix) : IDisposable
    {
        public void Dispose() => counter.prefix = outerPrefix;
    }
}
