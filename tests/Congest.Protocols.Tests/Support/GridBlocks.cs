namespace Congest.Protocols.Tests;

static class GridBlocks
{
    /// <summary>The blocks of 3 × 3 nodes of a grid, each a tree about its middle. A path has blocks of 3.</summary>
    public static Forest Of(Network network, int columns)
    {
        var parents = network.Ids.Zip(network.Ports, columns, static (id, ports, columns) =>
        {
            var step = id % 3 != 1 ? 1 - id % 3 : (1 - id / columns % 3) * columns;
            return ports.Cast<Port?>().FirstOrDefault(port => port!.Value.Neighbour == id + step);
        });
        return Forest.From(network, parents, height: 2);
    }
}
