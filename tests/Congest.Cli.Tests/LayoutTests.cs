using System.Reflection;
using Congest.Graphs;

namespace Congest.Cli.Tests;

/// <summary>The arrows between the assemblies. The tool's tests are the one place that has them all.</summary>
public class LayoutTests
{
    const string Runtime = "Congest.Graphs.Core Congest.Runtime";

    [Theory]
    [InlineData("Congest.Graphs.Core", "")]
    [InlineData("Congest.Runtime", "Congest.Graphs.Core")]
    [InlineData("Congest.Mpi", Runtime)]
    [InlineData("Congest.Testing", Runtime)]
    [InlineData("Congest.Sequential", "Congest.Graphs.Core")]
    [InlineData("Congest.Protocols", $"{Runtime} Congest.Sequential")]
    [InlineData("Congest.Graphs", "Congest.Graphs.Core Sep")]
    [InlineData("Congest.Spreadsheets", "Congest.Graphs.Core Congest.Graphs MiniExcel")]
    [InlineData("Congest.Reports", $"{Runtime} Congest.Graphs")]
    [InlineData(
        "Congest.Hosting",
        $"{Runtime} Congest.Mpi Congest.Graphs Congest.Spreadsheets Congest.Reports ScottPlot SkiaSharp")]
    public void An_assembly_uses_only_those_below_it(string assembly, string allowed)
    {
        var used = Assembly.Load(assembly).GetReferencedAssemblies()
            .Select(reference => reference.Name!)
            .Where(name => !name.StartsWith("System", StringComparison.Ordinal));

        Assert.Empty(used.Except(allowed.Split(' ')));
    }

    [Theory]
    [InlineData(typeof(Binomial))]
    [InlineData(typeof(Edge))]
    [InlineData(typeof(Graph))]
    [InlineData(typeof(GraphFamilies))]
    [InlineData(typeof(GraphParts))]
    [InlineData(typeof(GraphFile))]
    public void A_released_type_is_found_in_the_assembly_that_it_was_released_in(Type type) =>
        Assert.Same(type, Type.GetType($"{type.FullName}, Congest.Graphs, Version=0.2.0.0"));
}
