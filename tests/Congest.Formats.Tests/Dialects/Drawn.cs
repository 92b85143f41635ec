using System.Globalization;

namespace Congest.Formats.Tests.Dialects;

/// <summary>A random graph. Most are small, and many regular or numbered, where readings collide.</summary>
sealed record Drawn(string[] Labels, List<(int From, int To, string? Weight)> Edges)
{
    static readonly string[] Trees =
        ["ash", "birch", "cedar", "elm", "fir", "oak", "pine", "yew", "lime", "Föhre", "alder", "beech"];

    public int NodeCount => Labels.Length;

    public bool IsWeighted => Edges[0].Weight is not null;

    public bool IsNumbered => char.IsDigit(Labels[0][0]);

    /// <summary>As <see cref="Files.Spelled(GraphFile)"/> spells it.</summary>
    public string Spelled => string.Join(' ', Edges.Select(edge =>
        string.Join('-', new[] { Labels[edge.From], Labels[edge.To] }.Order(StringComparer.Ordinal)) + ":" +
        (edge.Weight ?? "1")).Order(StringComparer.Ordinal).Concat(LabelsAlone.Order(StringComparer.Ordinal)));

    IEnumerable<string> LabelsAlone => Labels.Where((_, node) => !Neighbours(node).Any());

    public static Drawn Draw(Random random)
    {
        var n = random.Next(10) == 0 ? random.Next(13, 70) : random.Next(3, 13);
        var pairs = random.Next(6) switch
        {
            0 => Circulant(n, 1),
            1 => Circulant(n, random.Next(1, 4)),
            2 => Circulant(n = random.Next(3, 7), n),
            _ => [.. Enumerable.Range(1, n - 1).Select(node => (random.Next(node), node))],
        };
        for (var extra = random.Next(2) * random.Next(2 * n); extra > 0; extra--)
            pairs.Add((random.Next(n), random.Next(n)));
        var listed = pairs.Where(pair => pair.Item1 != pair.Item2)
            .Select(pair => (Math.Min(pair.Item1, pair.Item2), Math.Max(pair.Item1, pair.Item2))).Distinct().Order()
            .ToArray();
        if (random.Next(2) == 0)
        {
            random.Shuffle(listed);
            listed = [.. listed.Select(pair => random.Next(2) == 0 ? pair : (pair.Item2, pair.Item1))];
        }

        var (labelling, weighting) = (random.Next(6), random.Next(5));
        string? Weight() => weighting switch
        {
            0 or 1 => null,
            2 => $"{random.Next(1, n + 1)}",
            3 => $"{random.Next(1, 100)}",
            _ => (random.Next(1, 1000) / 4.0).ToString(CultureInfo.InvariantCulture),
        };
        return new([.. Enumerable.Range(0, n).Select(node => labelling switch
        {
            0 or 1 => $"{node + 1}",
            2 => $"{node}",
            3 => $"{100 + 7 * node}",
            4 when n <= Trees.Length => Trees[node],
            _ => $"n{node}",
        })], [.. listed.Select(pair => (pair.Item1, pair.Item2, Weight()))]);
    }

    public Drawn Unweighted() => this with { Edges = Edges.ConvertAll(edge => (edge.From, edge.To, (string?)null)) };

    public Drawn Weighted() =>
        this with { Edges = Edges.ConvertAll(edge => (edge.From, edge.To, (string?)(edge.Weight ?? "3"))) };

    public Drawn Numbered(int first) =>
        this with { Labels = [.. Enumerable.Range(first, NodeCount).Select(number => $"{number}")] };

    public IEnumerable<(int To, string? Weight)> Neighbours(int node) => Edges
        .Where(edge => edge.From == node || edge.To == node).Select(edge => (edge.From + edge.To - node, edge.Weight));

    public IEnumerable<string[]> Rows() => Edges.Select(edge =>
        ((string?[])[Labels[edge.From], Labels[edge.To], edge.Weight]).OfType<string>().ToArray());

    static List<(int, int)> Circulant(int n, int reach) =>
        [.. Enumerable.Range(0, n)
            .SelectMany(node => Enumerable.Range(1, reach).Select(step => (node, (node + step) % n)))];
}
