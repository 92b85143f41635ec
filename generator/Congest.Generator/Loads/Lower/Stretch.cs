using System.Collections.Immutable;
using Congest.Generator.Model;
using SureLoads = System.Collections.Immutable.ImmutableDictionary<
    Congest.Generator.Loads.Target, Congest.Generator.Loads.Load>;

namespace Congest.Generator.Loads;

/// <summary>What a piece of code does on every path through it.</summary>
/// <param name="Opening">What it surely sends in the round in which it starts, to targets as they were then.</param>
/// <param name="Closing">What it surely sends in the round in which it ends, to targets as they are then.</param>
/// <param name="MayWait">Whether these may be two rounds.</param>
/// <param name="Written">The variables that it may change.</param>
sealed record Stretch(SureLoads Opening, SureLoads Closing, bool MayWait, ImmutableHashSet<Variable> Written)
{
    public static readonly Stretch Nothing = new(SureLoads.Empty, SureLoads.Empty, MayWait: false, []);

    /// <summary>A wait, or code of which nothing is known but what it may write.</summary>
    public static Stretch Interruption(IEnumerable<Variable> written) => Writing(written) with { MayWait = true };

    public static Stretch Writing(IEnumerable<Variable> written) => Nothing with { Written = [.. written] };

    public static Stretch Sending(Target target, Load load)
    {
        var loads = SureLoads.Empty.Add(target, load);
        return Nothing with { Opening = loads, Closing = loads };
    }

    /// <summary>What is surely on the edges of a target, among some loads.</summary>
    public static Load On(Target target, SureLoads loads)
    {
        var everywhere = loads.GetValueOrDefault(Target.AllPorts, Load.None);
        return target == Target.AllPorts ? everywhere : everywhere.Plus(loads.GetValueOrDefault(target, Load.None));
    }

    /// <summary>This code, and then more.</summary>
    public Stretch Then(Stretch next) => new(
        MayWait ? Opening : Sum(Opening, Unaffected(next.Opening, Written)),
        next.MayWait ? next.Closing : Sum(Unaffected(Closing, next.Written), next.Closing),
        MayWait || next.MayWait,
        Written.Union(next.Written));

    /// <summary>This code or the other.</summary>
    public Stretch Or(Stretch other) => new(
        Least(Opening, other.Opening),
        Least(Closing, other.Closing),
        MayWait || other.MayWait,
        Written.Union(other.Written));

    /// <summary>The same sends under other names. A target that gets none is dropped.</summary>
    public Stretch Renamed(Func<Target, Target?> rename) =>
        this with { Opening = Rename(Opening, rename), Closing = Rename(Closing, rename) };

    /// <summary>Whether two stretches are the same, given that one came from the other by <see cref="Or"/>.</summary>
    public bool IsAsSureAs(Stretch before) =>
        MayWait == before.MayWait
        && Written.Count == before.Written.Count
        && HasSameLoads(Opening, before.Opening)
        && HasSameLoads(Closing, before.Closing);

    public static SureLoads Unaffected(SureLoads loads, ImmutableHashSet<Variable> written) =>
        loads.RemoveRange(loads.Keys.Where(target => target.Root is { } root && written.Contains(root)));

    static SureLoads Sum(SureLoads first, SureLoads second) =>
        second.Aggregate(first, (sum, entry) => Add(sum, entry.Key, entry.Value));

    static SureLoads Rename(SureLoads loads, Func<Target, Target?> rename) => loads.Aggregate(
        SureLoads.Empty, (sum, entry) => rename(entry.Key) is { } target ? Add(sum, target, entry.Value) : sum);

    // A load that is over every budget need not grow, however deep the calls that repeat it.
    static SureLoads Add(SureLoads loads, Target target, Load load)
    {
        var before = loads.GetValueOrDefault(target, Load.None);
        return before.Sends.Length > Width.MostBits ? loads : loads.SetItem(target, before.Plus(load));
    }

    static SureLoads Least(SureLoads first, SureLoads second)
    {
        var least = SureLoads.Empty;
        foreach (var entry in first)
        {
            if (!second.TryGetValue(entry.Key, out var other)) continue;
            if (IsNeverMore(entry.Value, other)) least = least.Add(entry.Key, entry.Value);
            else if (IsNeverMore(other, entry.Value)) least = least.Add(entry.Key, other);
        }

        return least;
    }

    static bool IsNeverMore(Load one, Load other) =>
        !one.LeastWidth.Exceeds(other.LeastWidth, Width.NarrowestWord)
        && !one.LeastWidth.Exceeds(other.LeastWidth, Width.WidestWord);

    static bool HasSameLoads(SureLoads now, SureLoads before) =>
        now.Count == before.Count && now.All(entry => entry.Value.LeastWidth == before[entry.Key].LeastWidth);
}
