using System.Text;

namespace Congest.Graphs;

/// <summary>
/// Picks the weight out of named attributes. One name serves the whole file: the best that any edge has, so an edge
/// with no weight never borrows its capacity.
/// </summary>
/// <param name="file">The file.</param>
/// <param name="batch">Edges that are not yet listed, whose weights a better name makes void too.</param>
sealed class EdgeAttributes(Reading file, EdgeBatch? batch = null)
{
    const int MostNamesRemembered = 64, MostNamesShown = 12;

    readonly List<(byte[] Name, int Rank)> known = [];

    // The names that mention a weight. If there are several and none better, nothing says which is meant.
    readonly List<string> mentions = [];
    int bestRank = WeightNames.NotAWeight;
    DecimalWeight? pending;

    // Held back, since a later edge may show that this attribute is not the weight after all.
    GraphFileException? fault;

    /// <summary>Offers an attribute of the edge that comes next. An empty value is no value.</summary>
    public void Offer(ReadOnlySpan<byte> name, ReadOnlySpan<byte> value, int line)
    {
        file.Kept?.Attributes.Offer(name, value);
        value = Words.Trim(value);
        if (value.IsEmpty) return;
        var rank = KnownRank(name) ?? Learn(name, value);
        if (rank == WeightNames.NotAWeight || rank > bestRank || file.Options.Unweighted) return;
        if (rank < bestRank) Prefer(name, rank);
        var kind = DecimalWeight.Parse(value, (byte)'.', out var weight);
        if (kind != NumberKind.Weight) fault ??= file.BadWeight(value, kind, line);
        pending = weight.Tail == 0 ? weight : file.Edges.WithTail(weight, value);
    }

    /// <summary>Whether an attribute is the weight, as far as the file has been read.</summary>
    public bool IsWeight(ReadOnlySpan<byte> name) => bestRank != WeightNames.NotAWeight &&
        (KnownRank(name) ?? WeightNames.Rank(Encoding.UTF8.GetString(name), file.Options)) == bestRank;

    /// <summary>Reports a fault of the weights, which is void if a better attribute turns up.</summary>
    public void Reject(GraphFileException found) => fault ??= found;

    /// <summary>The weight among the attributes offered since the last call.</summary>
    public DecimalWeight? Take()
    {
        var weight = pending;
        pending = null;
        return weight;
    }

    public void Finish()
    {
        if (bestRank == WeightNames.Mention && mentions.Count > 1)
            throw WeightNames.Several(file, "attribute", mentions);
        if (fault is not null) throw fault;
    }

    void Prefer(ReadOnlySpan<byte> name, int rank)
    {
        bestRank = rank;
        fault = null;
        batch?.Flush();
        file.Edges.ForgetWeights();
        file.WeightSource = new WeightSource(Encoding.UTF8.GetString(name), $"the attribute {Excerpt.Of(name)}");
    }

    int? KnownRank(ReadOnlySpan<byte> name)
    {
        foreach (var (other, rank) in known)
        {
            if (name.SequenceEqual(other)) return rank;
        }

        return null;
    }

    /// <summary>Ranks an attribute by its name and its first value.</summary>
    int Learn(ReadOnlySpan<byte> name, ReadOnlySpan<byte> value)
    {
        var text = Encoding.UTF8.GetString(name);
        var rank = WeightNames.Rank(text, Encoding.UTF8.GetString(value), file.Options);
        if (rank == WeightNames.Mention && mentions.Count < MostNamesShown && !mentions.Contains(text))
            mentions.Add(text);
        if (known.Count == MostNamesRemembered) return rank;
        known.Add((name.ToArray(), rank));
        if (rank != 0 && file.OtherFields.Count < MostNamesShown) file.OtherFields.Add(Excerpt.Shorten(text));
        // Drawings show a weight as the edge's label.
        if (DecimalWeight.IsNumber(value) && (text == "label" || !ColumnNames.IsNoWeight(text)))
            file.PossibleWeights.Add(text);
        return rank;
    }
}
