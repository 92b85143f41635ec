namespace Congest.Protocols;

/// <summary>The building block of the Congested Clique.</summary>
public static class Routing
{
    /// <summary>
    /// Delivers each item to the node that it is for, by way of a random relay (Valiant and Brebner, 1981). If no node
    /// sends or receives more than n items, that takes O(log n / log log n) rounds with high probability, however many
    /// of them go between the same two nodes. With up to L·n items it takes O(L + log n). The nodes need not know L.
    /// </summary>
    /// <returns>What each node has received, by the sender's ID. One sender's items come in any order.</returns>
    [Algorithm]
    public static PerNode<IReadOnlyList<(NodeId From, T Item)>> Route<[MaxWidth(3)] T>(
        this Network network, PerNode<IReadOnlyList<(NodeId To, T Item)>> items)
        where T : struct
    {
        network.RequireReliable("Routing");
        return RandomRelays<T>.Run(network, items, Until.Announced).Received;
    }
}
