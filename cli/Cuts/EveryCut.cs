using System.Text.Json;
using Congest.Graphs;
using Congest.Protocols;
using Congest.Reports;
using Congest.Sequential;
using static Congest.Hosting.Extensibility.Show;

namespace Congest.Cli;

/// <summary>What <c>--all</c> adds to a result.</summary>
sealed class EveryCut
{
    public const int ListedByDefault = 100;

    const string UncertainTies = "The weights had to be rounded, so ties are not certain: a cut that is listed may " +
        "be slightly heavier than the minimum, and one of exactly that weight may be missing.";

    readonly Session session;
    readonly List<Edge> criticalEdges;
    readonly bool areTiesCertain;

    EveryCut(Session session, Cactus cactus)
    {
        this.session = session;
        Cactus = cactus;
        criticalEdges = [.. cactus.CriticalEdges];

        // No positive weight is rounded to 0, and a weight that was only capped lies in no minimum cut.
        var units = new FileUnits(session.Input);
        areTiesCertain = cactus.Value == 0 || units.AtLeast(cactus.Value) == units.AtMost(cactus.Value);
        if (!areTiesCertain) session.Note(UncertainTies);
    }

    public Cactus Cactus { get; }

    Graph Graph => session.Input.Graph;

    IEnumerable<IReadOnlyList<int>> Listed =>
        Cactus.Sides.Take(int.CreateSaturating(session.Options.Get(CutFlags.List) ?? ListedByDefault));

    /// <summary>Adds all the cuts to one, unless the search is interrupted.</summary>
    public static CutOutcome FindOnOneMachine(CutOutcome one) => TryFind(one.Session) is { } cactus
        ? one with { Every = new EveryCut(one.Session, cactus) }
        : one with { Stop = CutStop.Cancelled };

    /// <summary>
    /// The nodes know λ, the count and their classes. The observer lists the cuts between those classes, and holds the
    /// nodes to what it finds.
    /// </summary>
    public static EveryCut FromClasses(Session session, CutResult result, NodeId[] classes)
    {
        var cactus = Cactus.Of(session.Input.Graph, Array.ConvertAll(classes, label => label.Value));
        var isConsistent = cactus.Value == result.Value
            && cactus.CutCount == result.All!.Count
            && cactus.Classes.Count == classes.Distinct().Count();
        return isConsistent ? new EveryCut(session, cactus) : throw Broken("its classes do not give its cuts");
    }

    /// <summary>Holds the result against one machine's, and weighs the list. False if interrupted.</summary>
    public bool TryVerify()
    {
        if (TryFind(session) is not { } expected) return false;
        for (var node = 0; node < Graph.NodeCount; node++)
        {
            if (Cactus.ClassOf(node) != expected.ClassOf(node))
                throw Broken($"on one machine, node {Text(Graph.Caption(node))} is in another class");
        }

        if (Cactus.CutCount != expected.CutCount)
            throw Broken($"it counted {Cactus.CutCount} cuts, but there are {expected.CutCount}");
        if (Listed.Any(side => CutSide.Of(Graph, side).Weigh() != expected.Value))
            throw Broken("a side in its list is no minimum cut");
        return true;
    }

    public List<(string, string)> Facts(CutSide side)
    {
        var classes = $"{Number(Cactus.Classes.Count)}, the largest of {Count(Cactus.Classes.Max(Size), "node")}";
        var critical = $"{Count(criticalEdges.Count, "edge")} in some minimum cut";
        if (criticalEdges.Count > 0) critical += "\n" + Listing.Edges(session.Input, criticalEdges);
        var ofSide = CutSummary.Describe(session.Input, side);
        if (Cactus.CutCount is not { } count)
            return [("Classes", $"{classes}; any union of them is a side"), ("Critical", critical), .. ofSide];

        return
        [
            ("Minimum cuts", Number(count) + (areTiesCertain ? "" : " (ties are not certain, for rounding)")),
            ("Classes", classes),
            ("Critical", critical),
            ("Most even cut", $"{Number(side.Nodes.Count)} of {Count(Graph.NodeCount, "node")} on one side"),
            .. ofSide,
        ];
    }

    public void WriteDetails(Utf8JsonWriter json)
    {
        json.WriteBoolean("tiesCertain", areTiesCertain);
        json.WriteEdges("criticalEdges", session.Input, criticalEdges);
        WriteLists(json, "classes", Cactus.Classes);
        WriteLists(json, "cuts", Listed);
    }

    public void Draw(Report report)
    {
        report.AddFact("Classes", Number(Cactus.Classes.Count));
        report.AddFact("Critical edges", Number(criticalEdges.Count));
        report.ShowGroups<int>("Class", [.. Enumerable.Range(0, Graph.NodeCount).Select(Cactus.ClassOf)]);
        report.ShowEdges("Critical edges", criticalEdges);
        report.ShowOnHover("Class", node => $"{Cactus.ClassOf(node)}");
    }

    static int Size(IReadOnlyList<int> nodes) => nodes.Count;

    static Cactus? TryFind(Session session)
    {
        try
        {
            return Cactus.Of(session.Input.Graph, session.Cancellation);
        }
        catch (OperationCanceledException)
        {
            return null;
        }
    }

    static AppException Broken(string cause) => new($"--all broke its guarantee: {cause}.", ExitStatus.Broken);

    void WriteLists(Utf8JsonWriter json, string name, IEnumerable<IReadOnlyList<int>> lists)
    {
        json.WriteStartArray(name);
        foreach (var nodes in lists)
        {
            json.WriteStartArray();
            foreach (var node in nodes) json.WriteStringValue(Graph.Label(node));
            json.WriteEndArray();
        }

        json.WriteEndArray();
    }
}
