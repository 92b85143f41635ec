using System.Collections.Immutable;
using Congest.Generator.Analyzers;
using Congest.Generator.Diagnostics;
using Microsoft.CodeAnalysis;

namespace Congest.Generator.Loads;

/// <summary>
/// Gives each send that may overflow one diagnostic: an error or a warning if its load is sure, and else a suggestion.
/// </summary>
sealed class Verdicts(NodeCode code)
{
    readonly Explanation explain = new(code);

    public IEnumerable<Diagnostic> All()
    {
        var overflows = UpperBound.Overflows(code);
        HashSet<SendSite> reported = [];
        HashSet<Location> places = [];
        foreach (var excess in SureExcesses(overflows.Keys))
        {
            if (excess.Added.Sends.LastOrDefault(overflows.ContainsKey) is not { } send) continue;
            var place = excess.Cause?.Head() ?? send.Location;
            if (!places.Add(place)) continue;

            // Any send of a loop or a call may be the one that does not fit, and one diagnostic covers them all.
            reported.UnionWith(excess.Added.Sends);
            yield return OfSure(excess, place, send);
        }

        foreach (var obstacle in code.Obstacles)
        {
            if (obstacle.Send is null || reported.Add(obstacle.Send)) yield return OfObstacle(obstacle);
        }

        foreach (var overflow in overflows)
        {
            if (reported.Add(overflow.Key)) yield return OfDoubt(overflow.Key, overflow.Value);
        }
    }

    public static Diagnostic OfObstacle(Obstacle obstacle) => Create(
        Rules.LoadNotProved,
        obstacle.Location,
        [],
        obstacle.Send,
        $"The load on an edge is not proved to fit, because {obstacle.Cause}",
        obstacle.Advice);

    IEnumerable<Excess> SureExcesses(IEnumerable<SendSite> doubtful)
    {
        var lower = new LowerBound(code);
        return code.Routines
            .Where(IsFollowed)
            .Where(routine => code.Reach(routine).Any(reached => reached.Sends.Intersect(doubtful).Any()))
            .SelectMany(lower.In)
            .OrderByDescending(excess => excess.IsAlways);

        static bool IsFollowed(Routine routine) =>
            routine.Detachment is null && (routine.Parent is null || IsFollowed(routine.Parent));
    }

    Diagnostic OfSure(Excess excess, Location place, SendSite send)
    {
        var others = excess.Load.Sends.Select(each => each.Location);
        return Create(
            excess.IsAlways ? Rules.EdgeIsFull : Rules.LoadGrows,
            place,
            excess.Loop is null ? others : others.Append(Loops.Keyword(excess.Loop)),
            send,
            explain.Sure(excess),
            explain.Mends(send, excess.Load, hasBound: excess.Loop is null));
    }

    Diagnostic OfDoubt(SendSite send, Load load)
    {
        var repeated = load.Sends.GroupBy(each => each).Where(same => same.Count() > 1).Select(same => same.Key)
            .ToList();
        var loops = code.Sends
            .Where(entry => repeated.Contains(entry.Value))
            .SelectMany(entry => Loops.Around(entry.Key, code).Take(1));
        return Create(
            Rules.LoadNotProved,
            send.Location,
            load.Sends.Select(each => each.Location).Concat(loops.Select(Loops.Keyword)),
            send,
            explain.Doubt(load),
            explain.Mends(send, load, hasBound: repeated.Count == 0));
    }

    static Diagnostic Create(
        DiagnosticDescriptor rule, Location place, IEnumerable<Location> others, SendSite? send, params object[] text)
    {
        var properties = ImmutableDictionary<string, string?>.Empty;
        if (send?.Location == place) properties = properties.Add(MendKeys.Queue, "");
        return Diagnostic.Create(rule, place, others.Distinct().Where(other => other != place), properties, text);
    }
}
