namespace Congest.Engine;

/// <summary>
/// The ports that a subgraph leaves to the nodes of a slice. Slots and mailboxes stay those of the host.
/// </summary>
sealed class SubgraphPorts
{
    readonly Port[] kept;
    readonly int[] offsets;

    public SubgraphPorts(Slice host, Func<int, PortSet> edges)
    {
        Edges = [.. Enumerable.Range(0, host.Ids.Length).Select(edges)];
        BySlot = Array.ConvertAll(host.Ports, port => Port.To(port.FarEnd));
        kept = new Port[Edges.Sum(own => own.Count)];
        offsets = new int[Edges.Length + 1];
        for (var node = 0; node < Edges.Length; node++)
        {
            var index = 0;
            foreach (var port in Edges[node])
            {
                var slot = host.Offsets[node] + port.HostIndex;
                BySlot[slot] = host.Ports[slot].InSubgraph(index);
                kept[offsets[node] + index] = BySlot[slot];
                index++;
            }

            offsets[node + 1] = offsets[node] + index;
        }
    }

    /// <summary>By node.</summary>
    public PortSet[] Edges { get; }

    /// <summary>An edge that is left out is here what it would be in a clique: a link that is no edge.</summary>
    public Port[] BySlot { get; }

    public PortList PortsOf(int node) => new(kept, offsets[node], offsets[node + 1] - offsets[node]);
}
