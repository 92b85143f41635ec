namespace Congest.Protocols;

/// <summary>
/// The edges of a cut pair lie on one fundamental cycle. So the labels of tree edges flow down the tree, and then
/// across each other edge, whose ends thus see the whole of its cycle. 2h + 1 rounds.
/// </summary>
[Protocol(Words = 6)]
partial class MatchLabels
{
    [Message] readonly record struct Down(Label Label, NodeId Edge, Count Depth);
    [Message] readonly record struct Across(Label Label, NodeId Edge);

    [Input] TreeLinks links;
    [Input] Count depth;
    [Input] Count height;
    [Input] Label above;
    [Input] PortSet outside;
    [Input] PortMap<Label> labels;
    readonly List<Down> path = [];
    readonly Dictionary<Label, CutClass> classes = [];
    ILookup<Label, Down>? pathByLabel;
    int sentAcross;

    [Output] IReadOnlyList<CutClass> Classes => [.. classes.Values.Where(known => known.Size > 1)];

    [OnStart]
    void Start()
    {
        if (links.Parent is { Weight.Value: 1 } && !above.IsZero) On(new Down(above, Id, depth));
        if (outside.Count > 0) WakeAt(height);
    }

    [OnMessage]
    void On(Down down)
    {
        if (outside.Count > 0) path.Add(down);
        EnqueueAll(down, to: links.Children);
    }

    // From round h on, every node has its whole path.
    [OnWake]
    void SendAcross()
    {
        if (pathByLabel is null) MatchOwnEdges();
        if (sentAcross == path.Count) return;
        SendAll(new Across(path[sentAcross].Label, path[sentAcross].Edge), to: outside);
        sentAcross++;
        if (sentAcross < path.Count) WakeAt(Round + 1);
    }

    [OnMessage]
    void On(Across across)
    {
        // If the lowest edge with this label on the node's own path is another edge, the two are a cut pair.
        var withLabel = pathByLabel![across.Label];
        if (withLabel.Any() && withLabel.First().Edge != across.Edge)
            ClassOf(across.Label).TreeEdges.Add(across.Edge);
    }

    void MatchOwnEdges()
    {
        pathByLabel = path.ToLookup(down => down.Label);
        foreach (var equal in pathByLabel.Where(equal => equal.Count() > 1)) ClassOf(equal.Key);
        foreach (var port in Ports.In(outside).Where(port => port.Weight == 1 && pathByLabel.Contains(labels[port])))
            ClassOf(labels[port]).HasOutsideEdge = true;
    }

    CutClass ClassOf(Label label)
    {
        if (classes.TryGetValue(label, out var known)) return known;
        known = new CutClass(label);
        classes[label] = known;
        foreach (var (_, edge, itsDepth) in pathByLabel![label])
        {
            known.TreeEdges.Add(edge);
            known.Above.Add((edge, itsDepth));
        }

        return known;
    }
}
