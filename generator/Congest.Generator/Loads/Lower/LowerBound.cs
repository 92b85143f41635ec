using Congest.Generator.Model;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Congest.Generator.Loads;

/// <summary>A load that an edge surely gets, and that is too much on some graphs or on all.</summary>
/// <param name="Load">The messages. If there is a loop, they are those of one turn.</param>
/// <param name="Added">Those of them that the cause sends.</param>
/// <param name="Cause">The send or the call that makes it too much. Null if a loop does.</param>
/// <param name="IsAlways">Whether it is too much on every graph.</param>
/// <param name="Loop">The loop that repeats the load.</param>
/// <param name="Turns">How often it does so, if that is a constant.</param>
sealed record Excess(
    Load Load, Load Added, IOperation? Cause, bool IsAlways, ILoopOperation? Loop = null, long? Turns = null);

/// <summary>
/// Finds the loads that are not merely possible, but sure. This only decides how grave a finding of
/// <see cref="UpperBound"/> is, so no proof depends on it.
/// </summary>
sealed class LowerBound(NodeCode code)
{
    readonly Dictionary<Routine, Stretch> summaries = [];

    Width Budget => code.Protocol.Budget;

    public IEnumerable<Excess> In(Routine routine)
    {
        var flow = new SureFlow(routine, code, Summarise);
        var entries = flow.FromEntry();
        foreach (var block in flow.Blocks.Where(block => entries.ContainsKey(block.Ordinal)))
        {
            var before = entries[block.Ordinal];
            foreach (var (operation, effect) in flow.Effects(block))
            {
                if (OfSum(before, effect, operation) is { } excess) yield return excess;
                before = before.Then(effect);
            }

            if (flow.Turn(block) is not { MayWait: false } turn || Loops.At(block, code) is not { } loop) continue;
            foreach (var excess in OfLoop(turn, loop)) yield return excess;
        }
    }

    Stretch Summarise(Routine routine)
    {
        if (summaries.TryGetValue(routine, out var known)) return known;

        // That is what a recursive call gets, and a routine that never returns.
        summaries[routine] = Stretch.Interruption(code.Variables);
        var flow = new SureFlow(routine, code, Summarise);
        if (flow.FromEntry().TryGetValue(flow.Blocks.Last().Ordinal, out var whole)) summaries[routine] = whole;
        return summaries[routine];
    }

    Excess? OfSum(Stretch before, Stretch next, IOperation operation) => (
        from target in before.Closing.Keys.Union(next.Opening.Keys)
        let earlier = Stretch.On(target, before.Closing)
        let added = Stretch.On(target, next.Opening)
        let load = earlier.Plus(added)
        where !IsTooMuch(added.LeastWidth) && !added.Sends.IsEmpty && IsTooMuch(load.LeastWidth)
        let isOnSomeEdge = target == Target.AllPorts || target.IsOnePort
        let isAlways = isOnSomeEdge && load.LeastWidth.Exceeds(Budget, Width.NarrowestWord)
        orderby isAlways descending, target.Path
        select new Excess(load, added, operation, isAlways)).FirstOrDefault();

    IEnumerable<Excess> OfLoop(Stretch turn, ILoopOperation loop)
    {
        var turns = Loops.MostTurns(loop);
        foreach (var entry in Stretch.Unaffected(turn.Closing, turn.Written))
        {
            var width = entry.Value.LeastWidth;
            var repeats = (int)Math.Max(0, Math.Min(turns ?? long.MaxValue, 2 * Width.MostBits));
            if (repeats > 1 && IsTooMuch(new(repeats * width.Words, repeats * width.Bits)))
                yield return new(entry.Value, entry.Value, null, IsAlways: false, loop, turns);
        }
    }

    bool IsTooMuch(Width width) => width.Exceeds(Budget, Width.WidestWord);
}
