using System.Runtime.CompilerServices;
using System.Text;
using ScottPlot;
using ScottPlot.TickGenerators;
using SkiaSharp;

namespace Congest.Hosting;

/// <summary>Draws a sweep. Nothing else names ScottPlot, so it and its native library load only for --plot.</summary>
static class SweepPlot
{
    const int Width = 960, Height = 600;

    static readonly string[] Colours = ["#2b6cb0", "#e8912d", "#1f9e78", "#d1224f", "#7a5cc9", "#a4552f", "#62c0ea"];
    static readonly string[] BoundColours = ["#1b2430", "#8a94a3", "#8c6d46"];
    static readonly string[] LikedFonts = ["Segoe UI", "Helvetica Neue", "DejaVu Sans", "Liberation Sans", "Noto Sans"];

    /// <summary>Finds out, before the long run, whether this machine can draw the plot.</summary>
    public static void Prepare(string path)
    {
        if (!IsSvg(path) && !path.EndsWith(".png", StringComparison.OrdinalIgnoreCase))
            throw new AppException($"--plot needs a file that ends in .png or .svg, not \"{path}\".");
        try
        {
            Fonts.Default = InstalledFont() ?? throw new AppException(
                "--plot needs a font, and this machine has none. " +
                "Install one (on Debian: fonts-dejavu-core), or leave out --plot.");
        }
        catch (Exception fault) when (fault.GetBaseException() is DllNotFoundException or BadImageFormatException)
        {
            throw new AppException(
                "--plot needs the Skia library, which does not load on this system. Leave out --plot.");
        }
    }

    public static void Write(OutputFile file, string family, string measure, List<Curve> curves)
    {
        using var plot = new Plot();
        var spreads = curves.SelectMany(curve => curve.Sizes).ToList();
        var values = spreads.SelectMany(spread => spread.Values).ToList();

        // Zero has no place on a logarithmic axis.
        var isLogarithmic = values.Count > 0 && values.Min() > 0;
        Func<double, double> height = isLogarithmic ? Math.Log10 : value => value;
        var algorithms = curves.Select(curve => curve.Algorithm).OfType<string>().Distinct().ToList();
        var bounds = 0;
        foreach (var curve in curves)
        {
            var colour = curve.Algorithm is null
                ? BoundColours[bounds++ % BoundColours.Length]
                : Colours[algorithms.IndexOf(curve.Algorithm) % Colours.Length];
            AddCurve(plot, curve, Color.FromHex(colour), algorithms.IndexOf(curve.Algorithm!), height);
        }

        var title = char.ToUpperInvariant(measure[0]) + measure[1..];
        var seeds = curves.Where(curve => curve.Kind == CurveKind.Measured)
            .SelectMany(curve => curve.Sizes).Select(spread => spread.Values.Length).DefaultIfEmpty().Max();
        plot.Title($"{title} against n: {family}");
        plot.XLabel("Nodes, n");
        plot.YLabel(seeds > 1 ? $"{title}: median and range of {seeds} seeds" : title);
        plot.Axes.Bottom.TickGenerator = SizeTicks([.. spreads.Select(spread => spread.Nodes).Distinct().Order()]);
        plot.Axes.Margins(0.06, 0.12);
        if (isLogarithmic) SetLogAxis(plot, values.Min(), values.Max());
        foreach (var axis in (IAxis[])[plot.Axes.Bottom, plot.Axes.Left])
        {
            axis.TickLabelStyle.FontSize = 15;
            axis.Label.FontSize = 17;
            axis.Label.Bold = false;
        }

        plot.Axes.Left.Label.OffsetX = 6;
        plot.Axes.Left.MinimumSize = 66 + 10 * $"{values.DefaultIfEmpty().Max():N0}".Length;
        plot.Legend.FontSize = 15;
        plot.Legend.OutlineWidth = 0;
        plot.Legend.ShadowColor = Colors.Transparent;
        (plot.Legend.SymbolWidth, plot.Legend.SymbolHeight) = (32, 24);
        plot.ShowLegend(Edge.Bottom);
        file.Stream.Write(IsSvg(file.Name)
            ? Encoding.UTF8.GetBytes(Portable(plot.GetSvgXml(Width, Height)))
            : plot.GetImageBytes(Width, Height, ImageFormat.Png));
    }

    // Without a view box a picture is cropped where it should be scaled, and its reader may lack our font.
    static string Portable(string svg) => svg
        .Replace("<svg ", $"<svg viewBox=\"0 0 {Width} {Height}\" ", StringComparison.Ordinal)
        .Replace($"font-family=\"{Fonts.Default}\"", $"font-family=\"{Fonts.Default}, sans-serif\"",
            StringComparison.Ordinal);

    static bool IsSvg(string path) => path.EndsWith(".svg", StringComparison.OrdinalIgnoreCase);

    // Left to itself, ScottPlot takes any font that it finds, and draws no text at all if there is none.
    [MethodImpl(MethodImplOptions.NoInlining)]
    static string? InstalledFont()
    {
        var installed = SKFontManager.Default.GetFontFamilies().Where(name => name.Length > 0).ToList();
        return LikedFonts.FirstOrDefault(installed.Contains) ?? installed.FirstOrDefault();
    }

    static void AddCurve(Plot plot, Curve curve, Color colour, int algorithm, Func<double, double> height)
    {
        var xs = Array.ConvertAll(curve.Sizes, size => Math.Log10(size.Nodes));
        if (curve.Kind == CurveKind.Measured && curve.Sizes.Any(size => size.Values[0] < size.Values[^1]))
        {
            var (least, most) = (Heights(0), Heights(1));
            var band = plot.Add.FillY(xs, least, most);
            (band.FillColor, band.LineWidth) = (colour.WithAlpha(0.15), 0);
            for (var at = 0; at < xs.Length; at++) plot.Add.Line(xs[at], least[at], xs[at], most[at]).Color = colour;
        }

        var line = plot.Add.Scatter(xs, Heights(0.5), colour);
        var fit = curve.Kind == CurveKind.Bound && curve.Fit is { } exact ? exact with { Error = null } : curve.Fit;
        line.LegendText = curve.Name + (fit is null ? "" : $" (exponent {fit})");
        (line.LineWidth, line.MarkerSize) = (2, curve.Kind == CurveKind.Measured || xs.Length == 1 ? 9 : 0);

        // Shapes and dashes tell the curves apart in print too.
        line.MarkerShape = algorithm < 0 ? MarkerShape.Cross : Shapes()[algorithm % Shapes().Length];
        line.LinePattern = curve.Kind switch
        {
            CurveKind.Measured => LinePattern.Solid,
            CurveKind.PerRepeat => LinePattern.Dotted,
            _ => LinePattern.Dashed,
        };

        double[] Heights(double share) => Array.ConvertAll(curve.Sizes, size => height(size.Quantile(share)));
    }

    static MarkerShape[] Shapes() =>
        [MarkerShape.FilledCircle, MarkerShape.FilledSquare, MarkerShape.FilledTriangleUp, MarkerShape.FilledDiamond];

    // Every size has a tick, and a label where there is room.
    static NumericManual SizeTicks(int[] sizes)
    {
        var ticks = new NumericManual();
        var (room, last) = (sizes.Length == 0 ? 0 : Math.Log10((double)sizes[^1] / sizes[0]) / 11, double.MinValue);
        foreach (var (size, place) in sizes.Select(size => (size, Math.Log10(size))))
        {
            if (place - last < room) ticks.AddMinor(place);
            else ticks.AddMajor(last = place, Show.Number(size));
        }

        return ticks;
    }

    // The axis spans a factor of two at least, so that it has ticks, and noise does not look like growth.
    static void SetLogAxis(Plot plot, double least, double most)
    {
        var (low, high) = (Math.Log10(least), Math.Log10(most));
        var margin = Math.Max(0.08 * (high - low), (0.4 - (high - low)) / 2);
        (low, high) = (low - margin, high + margin);
        double[] steps = high - low > 4 ? [1] : high - low > 1.2 ? [1, 2, 5] : [1, 1.5, 2, 3, 4, 5, 7];
        var ticks = new NumericManual();
        for (var power = (int)Math.Floor(low); power <= high; power++)
        {
            foreach (var value in steps.Select(step => step * Math.Pow(10, power)))
                ticks.AddMajor(Math.Log10(value), $"{value:#,0.#########}");
        }

        plot.Axes.Left.TickGenerator = ticks;
        plot.Axes.AutoScale();
        plot.Axes.SetLimitsY(low, high);
    }
}
