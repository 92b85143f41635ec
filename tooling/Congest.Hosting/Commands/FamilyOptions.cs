using System.CommandLine;
using Congest.Graphs;

namespace Congest.Hosting;

/// <summary>A family of graphs and all its parameters but the size.</summary>
sealed class FamilyOptions(Command command)
{
    public const int MostNodes = 100_000_000;

    readonly Argument<string> name = command.Needs("FAMILY", "One of those below.");
    readonly Flag degree =
        command.Takes("--degree", "D", "For regular, planted and random: neighbours of a node. Default: 4.");
    readonly Flag crossing = command.Takes("--crossing", "C", "For planted: edges between the halves. Default: 2.");
    readonly Flag rows =
        command.Takes("--rows", "R", "For grid, torus and lower-bound. Default: the square root of N.");
    readonly Flag disjoint = command.Switch("--disjoint", "For lower-bound: hide sets that do not meet.");
    readonly Flag minWeight = command.Takes("--min-weight", "W", "With --max-weight: the least weight. Default: 1.");
    readonly Flag maxWeight = command.Takes("--max-weight", "W", "Give the edges random whole weights up to W.");
    readonly Flag shuffle = command.Switch("--shuffle", "Put the nodes in a random order.");
    readonly Flag seed = NetworkFlags.AddSeed(command);

    public string Name(ParseResult parsed) => Family.Named(parsed.Text(name)).Name;

    public long Seed(ParseResult parsed) => parsed.Whole(seed) ?? 0;

    public Graph Build(ParseResult parsed, int nodes, long seed)
    {
        var family = Family.Named(parsed.Text(name));
        foreach (var option in (Flag[])[degree, crossing, rows, disjoint, maxWeight])
        {
            var applies = option == maxWeight ? !family.HasOwnWeights : family.Options.Contains(option.Name);
            if (parsed.Has(option) && !applies)
                throw new AppException($"{option.Name} does not apply to {family.Name}.");
        }

        if (parsed.Has(minWeight) && !parsed.Has(maxWeight))
            throw new AppException("--min-weight needs --max-weight.");
        var lightest = parsed.Whole(minWeight, least: 0) ?? 1;
        var heaviest = parsed.Whole(maxWeight, least: lightest);
        var shape = new Shape(nodes, seed,
            Degree: (int)(parsed.Whole(degree, 1, MostNodes) ?? 4),
            Crossing: (int)(parsed.Whole(crossing, 0, int.MaxValue) ?? 2),
            Rows: (int)(parsed.Whole(rows, 1, nodes) ?? (long)Math.Round(Math.Sqrt(nodes))),
            Disjoint: parsed.Has(disjoint));
        try
        {
            var graph = family.Build(shape);
            if (heaviest is { } most) graph = GraphFamilies.WithRandomWeights(graph, lightest, most, shape.Seed);
            return parsed.Has(shuffle) ? GraphFamilies.Shuffled(graph, shape.Seed) : graph;
        }
        catch (ArgumentException refusal)
        {
            throw new AppException(refusal.Message);
        }
    }
}
