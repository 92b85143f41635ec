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
    public const int NotAWeight = int.MaxValue;
    const int MostNamesRemembered = 12;

    readonly List<(byte[] Name, int Rank)> known = [];
    int bestRank = NotAWeight;
    DecimalWeight? pending;

    // Held back, since a later edge may show that this attribute is not the weight after all.
    GraphFileException? fault;

    /// <summary>Lower is better.</summary>
    public static int Rank(string name, ReadOptions options)
    {
        if (options.Weight is { } asked)
            return name == asked ? 0 : name.Equals(asked, StringComparison.OrdinalIgnoreCase) ? 1 : NotAWeight;
        return name.ToLowerInvariant() switch { "weight" => 0, "value" => 1, "capacity" => 2, _ => NotAWeight };
    }

    /// <summary>Offers an attribute of the edge that comes next. An empty value is no value.</summary>
    public void Offer(ReadOnlySpan<byte> name, ReadOnlySpan<byte> value, int line)
    {
        file.Kept?.Attributes.Offer(name, value);
        value = Words.Trim(value);
        var rank = Remember(name);
        if (rank == NotAWeight || rank > bestRank || value.IsEmpty || file.Options.Unweighted) return;
        if (rank < bestRank)
        {
            (bestRank, fault) = (rank, null);
            batch?.Flush();
            file.Edges.ForgetWeights();
            file.WeightSource = $"the attribute {Excerpt.Of(name)}";
        }

        var kind = DecimalWeight.Parse(value, (byte)'.', out var weight);
        if (kind != NumberKind.Weight) fault ??= file.BadWeight(value, kind, line);
        pending = weight.Tail == 0 ? weight : file.Edges.WithTail(weight, value);
    }

    /// <summary>The weight among the attributes offered since the last call.</summary>
    public DecimalWeight? Take()
    {
        var weight = pending;
        pending = null;
        return weight;
    }

    public void Finish()
    {
        if (fault is not null) throw fault;
    }

    int Remember(ReadOnlySpan<byte> name)
    {
        foreach (var (other, knownRank) in known)
        {
            if (name.SequenceEqual(other)) return knownRank;
        }

        var text = Encoding.UTF8.GetString(name);
        var rank = Rank(text, file.Options);
        if (known.Count == MostNamesRemembered) return rank;
        known.Add((name.ToArray(), rank));
        if (rank != 0) file.OtherFields.Add(Excerpt.Shorten(text));
        return rank;
    }
}
