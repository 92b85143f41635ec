using System.Runtime.CompilerServices;
using System.Text;
using ScottPlot;
using ScottPlot.TickGenerators;
using SkiaSharp;

namespace Congest.Cli;

/// <summary>Draws a sweep. Nothing else names ScottPlot, so it and its native library load only for --plot.</summary>
static class SweepPlot
{
    const int Width = 960, Height = 600;

    static readonly string[] Colours = ["#2b6cb0", "#e8912d", "#1f9e78", "#d1224f", "#7a5cc9", "#a4552f", "#62c0ea"];
    static readonly string[] LikedFonts = ["Segoe UI", "Helvetica Neue", "DejaVu Sans", "Liberation Sans", "Noto Sans"];

    /// <summary>Finds out, before the long run, whether this machine can draw the plot.</summary>
    public static void Prepare(string path)
    {
        if (!IsSvg(path) && !path.EndsWith(".png", StringComparison.OrdinalIgnoreCase))
            throw new ToolException($"--plot needs a file that ends in .png or .svg, not \"{path}\".");
        try
        {
            Fonts.Default = InstalledFont() ?? throw new ToolException(
                "--plot needs a font, and this machine has none. " +
                "Install one (on Debian: fonts-dejavu-core), or leave out --plot.");
        }
        catch (Exception fault) when (fault.GetBaseException() is DllNotFoundException or BadImageFormatException)
        {
            throw new ToolException(
                "--plot needs the Skia library, which does not load on this system. Leave out --plot.");
        }
    }

    public static void Write(OutputFile file, string family, List<SweepRow> rows)
    {
        using var plot = new Plot();
        var bySize = rows.OrderBy(row => row.Nodes).ToList();
        foreach (var (at, algorithm) in bySize.GroupBy(row => row.Outcome.Algorithm.Name).Index())
        {
            var (name, colour) = (algorithm.Key, Colours[at % Colours.Length]);
            AddCurve(plot, name, colour, LinePattern.Solid, algorithm, row => row.Rounds);
            if (algorithm.All(row => row.Outcome.Trees <= 1)) continue;
            AddCurve(plot, $"{name}, per tree", colour, LinePattern.Dotted, algorithm, row => row.RoundsPerTree);
        }

        var sizes = bySize.DistinctBy(row => row.Nodes).ToList();
        AddCurve(plot, "D + √n", "#1b2430", LinePattern.Dashed, sizes, row => row.Yardstick);
        plot.Title($"Rounds against n: {family}");
        plot.XLabel("Nodes, n");
        plot.YLabel("Rounds");
        plot.Axes.Bottom.TickGenerator = LogTicks(sizes.Select(row => (long)row.Nodes));
        plot.Axes.Left.TickGenerator = LogTicks(
            Enumerable.Range(0, 36).Select(half => (half % 2 == 0 ? 1 : 3) * (long)Math.Pow(10, half / 2)));
        plot.Axes.Margins(0.06, 0.12);
        plot.ShowLegend(Edge.Bottom);
        file.Stream.Write(IsSvg(file.Name)
            ? Encoding.UTF8.GetBytes(plot.GetSvgXml(Width, Height))
            : plot.GetImageBytes(Width, Height, ImageFormat.Png));
    }

    static bool IsSvg(string path) => path.EndsWith(".svg", StringComparison.OrdinalIgnoreCase);

    // Left to itself, ScottPlot takes any font that it finds, and draws no text at all if there is none.
    [MethodImpl(MethodImplOptions.NoInlining)]
    static string? InstalledFont()
    {
        var installed = SKFontManager.Default.GetFontFamilies().Where(name => name.Length > 0).ToList();
        return LikedFonts.FirstOrDefault(installed.Contains) ?? installed.FirstOrDefault();
    }

    static void AddCurve(
        Plot plot, string name, string colour, LinePattern pattern,
        IEnumerable<SweepRow> rows, Func<SweepRow, double?> height)
    {
        var points = rows.Where(row => height(row) > 0)
            .Select(row => new Coordinates(Math.Log10(row.Nodes), Math.Log10(height(row)!.Value)));
        var curve = plot.Add.Scatter(points.ToArray(), Color.FromHex(colour));
        (curve.LegendText, curve.LinePattern, curve.LineWidth, curve.MarkerSize) = (name, pattern, 2, 7);
    }

    static NumericManual LogTicks(IEnumerable<long> values) =>
        new([.. values.Select(value => Tick.Major(Math.Log10(value), Show.Number(value)))]);
}
