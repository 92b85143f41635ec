namespace Congest.Engine;

/// <summary>
/// The part of the graph that one partition holds: its own nodes and their ports. A port's number among all those of
/// the slice is its slot. A mailbox starts with the border slots, which collect what is sent to other partitions, and
/// has the slice's own slots after them.
/// </summary>
sealed class Slice
{
    public Slice(Layout layout, int partition)
    {
        var graph = layout.Graph;
        var (first, end) = (layout.Bounds[partition], layout.Bounds[partition + 1]);
        var firstSlot = layout.FirstSlot[first];
        var slots = layout.FirstSlot[end] - firstSlot;

        NetworkSize = graph.NodeCount;
        FirstStamp = layout.FirstStamp + firstSlot;
        GraphNodes = layout.NodeAt[first..end];
        Ids = new NodeId[end - first];
        Offsets = new int[end - first + 1];
        Ports = new Port[slots];
        Owners = new BlockOwners[(slots + 63) >> 6];
        GraphNeighbours = new int[slots];
        Targets = new int[slots];
        for (var node = 0; node < GraphNodes.Length; node++)
        {
            var vertex = GraphNodes[node];
            var neighbours = graph.Neighbours(vertex);
            var weights = graph.Weights(vertex);
            Ids[node] = graph.Id(vertex);
            Offsets[node + 1] = Offsets[node] + neighbours.Length;
            BlockOwners.Claim(Owners, node, Offsets[node], Offsets[node + 1]);
            var stamp = FirstStamp + Offsets[node];
            for (var i = 0; i < neighbours.Length; i++)
            {
                var slot = layout.SlotOf(vertex, i) - firstSlot;
                Ports[slot] = new(slot - Offsets[node], stamp, graph.Id(neighbours[i]), weights[i]);
                GraphNeighbours[slot] = neighbours[i];
                Targets[slot] = layout.SlotOf(neighbours[i], graph.Neighbours(neighbours[i]).BinarySearch(vertex));
            }
        }

        (BorderPartitions, BorderSlots) = DrawBorder(layout, firstSlot);
    }

    public int NetworkSize { get; private set; }

    /// <summary>The stamp on a node's ports is this plus its first slot.</summary>
    public int FirstStamp { get; }

    /// <summary>By node: its index in the graph.</summary>
    public int[] GraphNodes { get; }

    public NodeId[] Ids { get; }

    /// <summary>By node: its first slot.</summary>
    public int[] Offsets { get; }

    /// <summary>By slot.</summary>
    public Port[] Ports { get; private set; }

    /// <summary>Set if the nodes have only some of their edges.</summary>
    public SubgraphPorts? Subgraph { get; private set; }

    /// <summary>By block of 64 slots: the nodes that they belong to.</summary>
    public BlockOwners[] Owners { get; }

    /// <summary>By slot: the index in the graph of the node at the other end.</summary>
    public int[] GraphNeighbours { get; }

    /// <summary>By slot: the mailbox slot in which a message sent there lands.</summary>
    public int[] Targets { get; }

    /// <summary>By block of 64 border slots: the partition that they lead to.</summary>
    public int[] BorderPartitions { get; }

    /// <summary>By border slot: the slot in that partition. They ascend, so batches are unpacked in order.</summary>
    public int[] BorderSlots { get; }

    /// <summary>Where the slice's own slots start in a mailbox.</summary>
    public int InboxStart => BorderSlots.Length;

    public int MailboxSlots => InboxStart + Ports.Length;

    public int OwnerOf(int slot) => Owners[slot >> 6].OfLowest(1UL << slot);

    public PortList PortsOf(int node) =>
        Subgraph?.PortsOf(node) ?? new(Ports, Offsets[node], Offsets[node + 1] - Offsets[node]);

    public int GraphNodeBehind(int node, Port port) => GraphNeighbours[Offsets[node] + port.HostIndex];

    /// <summary>The same nodes and slots, with only some of each node's edges.</summary>
    public Slice Only(Func<int, PortSet> edges)
    {
        var subgraph = (Slice)MemberwiseClone();
        subgraph.Subgraph = new SubgraphPorts(this, edges);
        subgraph.Ports = subgraph.Subgraph.BySlot;
        return subgraph;
    }

    public Slice WithNetworkSize(int nodes)
    {
        var copy = (Slice)MemberwiseClone();
        copy.NetworkSize = nodes;
        return copy;
    }

    /// <summary>The first slot of the node that has a port, if it is one of this slice's.</summary>
    public int? FirstSlotOf(Port port)
    {
        var slot = port.Stamp - FirstStamp + port.HostIndex;
        return !port.IsOfSubgraph && (uint)slot < (uint)Ports.Length && Ports[slot].Matches(port)
            ? slot - port.HostIndex
            : null;
    }

    // Turns the targets from slots of the whole network into slots of this slice's mailboxes.
    (int[] Partitions, int[] Slots) DrawBorder(Layout layout, int firstSlot)
    {
        List<long> crossing = [];
        for (var slot = 0; slot < Targets.Length; slot++)
        {
            if ((uint)(Targets[slot] - firstSlot) >= Targets.Length)
                crossing.Add((long)Targets[slot] << 32 | (uint)slot);
        }

        crossing.Sort();
        List<int> partitions = [], slots = [];
        var borderSlots = new int[crossing.Count];
        var partition = 0;
        for (var i = 0; i < crossing.Count; i++)
        {
            var target = (int)(crossing[i] >> 32);
            while (target >= layout.FirstSlot[layout.Bounds[partition + 1]])
            {
                FillBlock();
                partition++;
            }

            if (slots.Count % 64 == 0) partitions.Add(partition);
            borderSlots[i] = slots.Count;
            slots.Add(target - layout.FirstSlot[layout.Bounds[partition]]);
        }

        FillBlock();
        foreach (ref var target in Targets.AsSpan()) target += slots.Count - firstSlot;
        for (var i = 0; i < crossing.Count; i++) Targets[(int)crossing[i]] = borderSlots[i];
        return ([.. partitions], [.. slots]);

        // Each block of 64 leads to one partition.
        void FillBlock()
        {
            while (slots.Count % 64 != 0) slots.Add(0);
        }
    }
}
