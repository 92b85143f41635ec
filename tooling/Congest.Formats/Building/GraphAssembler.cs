using System.Globalization;

namespace Congest.Graphs;

/// <summary>Makes a graph of what a reader listed. The rules for weights and parts are the same for all.</summary>
sealed class GraphAssembler
{
    readonly Reading file;
    readonly EdgeListing edges;
    readonly LazyLabels labels;
    readonly PairIndex pairs;
    readonly bool countsPairsOnce;

    GraphAssembler(Reading file)
    {
        (this.file, edges) = (file, file.Edges);
        var first = file.FirstNumber;
        labels = file.NumberedNodes is { } count
            ? new LazyLabels(count, node => (node + first).ToString(CultureInfo.InvariantCulture))
            : file.Labels.ToLabels();
        if (labels.Count < 2) throw TooSmall();
        if (file.Objection is { } objection) throw objection;
        file.Text = default;
        NoteWeights();
        file.Kept?.RememberWeights(edges);
        pairs = new PairIndex(labels.Count, edges.Ends);
        countsPairsOnce = Repeats.Merge(file, pairs);
        if (file.Options.Strict && file.Guesses.Count > 0)
            throw file.Error(0, "--strict allows no guess", string.Join(' ', file.Guesses).TrimEnd('.'));
    }

    public static GraphFile Assemble(Reading file) => new GraphAssembler(file).Assemble();

    GraphFile Assemble()
    {
        var scaler = WeightScaler.For(edges, cap: null, roundsDown: false, out var isExact);
        if (!isExact) return AssembleRounded(scaler);
        scaler.Scale(edges, edges.Digits);
        return Publish(KeepPart(Whole(edges.Digits)), scaler, null);
    }

    // The part is taken first, since it alone decides what must fit and which edges are too heavy to matter.
    GraphFile AssembleRounded(WeightScaler scaler)
    {
        var inPart = PartByNode();
        var isExact = false;
        if (inPart.Contains(false))
        {
            ClearWeightsOutside(inPart);
            scaler = WeightScaler.For(edges, cap: null, roundsDown: false, out isExact);
        }

        if (!isExact && file.Options.ForMinimumCut)
            scaler = WeightScaler.For(edges, CutCap.For(edges, inPart), roundsDown: true, out _);
        var whole = GC.AllocateUninitializedArray<ulong>(edges.Count);
        scaler.Scale(edges, whole);
        var graph = Whole(whole).Induced(node => inPart[node]);
        if (isExact) return Publish(graph, scaler, null);
        NoteChanges(scaler);
        return Publish(graph, scaler, new UnroundedWeights(edges, pairs, graph, scaler));
    }

    void ClearWeightsOutside(bool[] inPart)
    {
        var ends = edges.Ends;
        for (var edge = 0; edge < edges.Count; edge++)
        {
            if (!inPart[ends[2 * edge]] || !inPart[ends[2 * edge + 1]]) edges.SetWeight(edge, default);
        }
    }

    GraphFile Publish(Graph graph, WeightScaler scaler, UnroundedWeights? unrounded) =>
        new(file, graph, new WeightScale(scaler.Unit), unrounded, file.Kept?.Publish(file, pairs, graph, scaler));

    Graph Whole(ReadOnlySpan<ulong> weights) =>
        new(pairs.ToAdjacency(weights, countsPairsOnce), labels: labels, names: file.Nodes.ToNames());

    bool[] PartByNode()
    {
        var inPart = new bool[labels.Count];
        var isWhole = file.Nodes.Boxes.Count == 0 && file.Options is { KCore: <= 0, LargestComponent: false };
        var part = isWhole ? null : KeepPart(Whole([]));
        for (var node = 0; node < (part?.NodeCount ?? labels.Count); node++) inPart[part?.Origin(node) ?? node] = true;
        return inPart;
    }

    Graph KeepPart(Graph graph)
    {
        graph = DropBoxes(graph);
        if (file.Options.KCore is > 0 and var k)
            graph = Keep(graph, graph.KCore(k), $"the {k}-core", "Give --k-core a smaller number");
        if (file.Options.LargestComponent)
            graph = Keep(graph, graph.LargestComponent(), "the largest component", "Give a file with an edge");
        return graph;
    }

    Graph DropBoxes(Graph whole)
    {
        var boxes = file.Nodes.Boxes;
        if (boxes.Count == 0) return whole;
        var rest = whole.Induced(node => !boxes.Contains(node) || !whole.Neighbours(node).IsEmpty);
        if (rest.NodeCount < whole.NodeCount)
            file.Note($"Groups with no edges of their own are not nodes: {whole.NodeCount - rest.NodeCount} left out.");
        return rest.NodeCount >= 2 ? rest : throw TooSmall();
    }

    Graph Keep(Graph whole, Graph part, string name, string remedy)
    {
        if (part.NodeCount < 2) throw file.Error(0, $"{name} has fewer than two nodes, so it has no cut", remedy);
        file.Note($"Kept {name}: {part.NodeCount} of {whole.NodeCount} nodes and {part.EdgeCount} of " +
            $"{whole.EdgeCount} edges.");
        return part;
    }

    GraphFileException TooSmall() =>
        file.Error(0, "the graph has fewer than two nodes, so it has no cut", "Give a graph with an edge");

    // The reading names the weights, so a note is for what a user may not expect.
    void NoteWeights()
    {
        if (file.Options.Unweighted) return;
        if (!edges.HasWeights || file.WeightSource is not { } source)
        {
            if (file.Options.Weight is not null) throw file.NoSuchWeight();
            NoteNoWeights();
            return;
        }

        var isExpected = file.Options.Weight is not null || WeightNames.Rank(source.Name, file.Options) == 0;
        if (!isExpected) file.Note($"The weights are from {source.Description}.");
        var missing = edges.UnweightedCount;
        if (missing > 0)
            file.Note($"Not every edge has a weight. Edges with none weigh 1: {missing} of {edges.Count}.");
        if (edges.WeighNothing) file.Note("Every weight is 0, and so is every cut.");
    }

    void NoteNoWeights()
    {
        const string Choice = "No weights were found, so every edge weighs 1";
        if (file.PossibleWeights.Count > 0)
            file.Guess(Choice, "Settle it with " + WeightNames.Options(file.PossibleWeights));
        else if (file.OtherFields.Count > 0)
            file.Note($"{Choice}. Use --weight NAME to choose some{file.OtherFieldsHint}.");
    }

    void NoteChanges(WeightScaler scaler)
    {
        int capped = 0, rounded = 0;
        for (var edge = 0; edge < edges.Count; edge++)
        {
            if (scaler.Caps(edges.Weight(edge))) capped++;
            if (scaler.Rounds(edges.Weight(edge))) rounded++;
        }

        var scale = new WeightScale(scaler.Unit);
        if (capped > 0)
        {
            file.Note($"The exact weights do not fit in 62 bits, so {capped} of them, which are in no minimum cut, " +
                $"were capped at {scale.Format((long)scaler.InUnits(scaler.Cap!.Value))}.");
        }

        if (rounded > 0)
        {
            file.Note($"The exact weights do not fit in 62 bits, so {rounded} of them were rounded to a multiple of " +
                $"{scale.Format(1)}, and none to 0. The error in any cut is below {scale.Format(rounded)}.");
        }
    }
}
