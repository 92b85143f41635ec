using System.Globalization;

namespace Congest.Reports;

/// <summary>The legend of a colour scale.</summary>
sealed record Ramp(string Name, string Least, string Most, int Without);

/// <summary>A number at each node, as a place on a colour scale.</summary>
sealed class Shading
{
    readonly double?[] values;
    readonly double least, most;

    public Shading(string name, IReadOnlyList<double?> given)
    {
        values = [.. given.Select(value => value is { } number && double.IsFinite(number) ? value : null)];
        (least, most) = (values.Min() ?? 0, values.Max() ?? 0);
        Ramp = new(name, Spell(least), Spell(most), values.Count(value => value is null));
    }

    public Ramp Ramp { get; }

    public bool Has(int node) => values[node] is not null;

    /// <summary>From 0 to 1: the mean place of some nodes. The halves keep a wide range from overflowing.</summary>
    public double? Of(IEnumerable<int> nodes) =>
        nodes.Average(node => most > least ? (values[node] / 2 - least / 2) / (most / 2 - least / 2) : values[node] * 0)
            is { } mean ? Math.Round(mean, 3) : null;

    static string Spell(double number) =>
        number.ToString(double.IsInteger(number) && Math.Abs(number) < 1e15 ? "N0" : "G6",
            CultureInfo.InvariantCulture);
}
