using Congest;

/// <summary>An application as an author would write it. The manual quotes it.</summary>
public static class AuthorsApp
{
    public static CongestApp Create()
    {
        var app = new CongestApp { Name = "mine" };

        app.Add("mis", network => Luby.Run(network).InSet, mis => mis
            .Summary("A maximal independent set.")
            .Figure("size", run => run.Outputs().Count(inSet => inSet))
            .Bound("log n", run => Math.Log2(run.Graph.NodeCount))
            .Check(run => run.ExpectEach(run.Outputs(),
                node => !run.Graph.Neighbours(node).ToArray().Any(other => run.Outputs()[other]))));

        var from = Option.Node("--from", "Where the journeys start.");
        app.Add("roads",
            (network, inputs) => ShortestPaths.Run(network, inputs.Is(from), inputs.Weights(Direction.In, Math.Min)),
            roads => roads.Takes(from));

        app.Add("census", (network, inputs) => new
        {
            People = inputs.Nodes("population", whereMissing: 0L),
            Lanes = inputs.Edges<int>("lanes", Direction.Out, Math.Max),
            Exits = inputs.Ports(Direction.Out),
            From = inputs.Get(from),
        }, census => census.Takes(from));

        return app;
    }

    /// <summary>Adds what goes wrong on one rank only.</summary>
    public static CongestApp WithMishaps(this CongestApp app)
    {
        PerNode<NodeId> unread = default;
        return app
            .Add("throws", network => Congest.Mpi.MpiCluster.Join().Rank == 1
                ? throw new InvalidOperationException("Out of ideas.")
                : Luby.Run(network).InSet)
            .Add("dies", network =>
            {
                if (Congest.Mpi.MpiCluster.Join().Rank == 0) System.Diagnostics.Process.GetCurrentProcess().Kill();
                return Luby.Run(network).InSet;
            })
            .Add("peeks", network => unread = network.Ids,
                peeks => peeks.Figure("n", _ => Observer.Read(unread).Length));
    }
}
