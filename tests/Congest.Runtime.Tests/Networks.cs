using Congest.Graphs;

namespace Congest.Runtime.Tests;

static class Networks
{
    /// <summary>Floods from node 0 within a deadline that any connected graph meets.</summary>
    public static Flood.Result FloodFromZero(this Network network) =>
        Flood.Run(network, network.Ids.Map(static id => id == 0), Until.Round(network.NodeCount + 1));

    public static Network Path(int nodes, NetworkOptions? options = null) => new(GraphFamilies.Path(nodes), options);

    public static long RoundsOf(this Network network, Action run)
    {
        var before = Observer.Counts(network).Rounds;
        run();
        return Observer.Counts(network).Rounds - before;
    }
}
