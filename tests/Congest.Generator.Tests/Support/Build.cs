using System.Collections.Immutable;
using System.Globalization;
using Basic.Reference.Assemblies;
using Congest.Generator.Analyzers;
using Congest.Graphs;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Congest.Generator.Tests;

/// <summary>
/// A strict build of some source: no implicit usings, nullable on, every warning, documentation required.
/// </summary>
sealed class Build
{
    public static readonly CSharpParseOptions Syntax = new(LanguageVersion.Latest, DocumentationMode.Diagnose);

    public static readonly CSharpCompilationOptions Options = new(
        OutputKind.DynamicallyLinkedLibrary,
        nullableContextOptions: NullableContextOptions.Enable,
        warningLevel: 9999,
        allowUnsafe: true);

    public static readonly MetadataReference[] References =
    [
        .. Net100.References.All,
        MetadataReference.CreateFromFile(typeof(Network).Assembly.Location),
        MetadataReference.CreateFromFile(typeof(Graph).Assembly.Location),
    ];

    static readonly ImmutableArray<DiagnosticAnalyzer> Analyzers =
    [
        .. typeof(CongestAnalyzer).Assembly.GetExportedTypes()
            .Where(type => type.IsSubclassOf(typeof(CongestAnalyzer)))
            .Select(type => (DiagnosticAnalyzer)Activator.CreateInstance(type)!),
    ];

    public Build(params string[] files) : this(Parse(files)) { }

    public Build(Compilation input)
    {
        Driver = NewDriver().RunGeneratorsAndUpdateCompilation(input, out var output, out var diagnostics);
        (Output, GeneratorDiagnostics) = (output, diagnostics);
        Assert.Null(Driver.GetRunResult().Results.Single().Exception);
    }

    public GeneratorDriver Driver { get; }

    public Compilation Output { get; }

    public ImmutableArray<Diagnostic> GeneratorDiagnostics { get; }

    public string GeneratedText =>
        string.Concat(
            Driver.GetRunResult().GeneratedTrees.Select(tree => $"{Path.GetFileName(tree.FilePath)}\n{tree}"));

    public static CSharpCompilation Parse(params string[] files) => CSharpCompilation.Create(
        "Sample",
        files.Select((text, index) => CSharpSyntaxTree.ParseText(text, Syntax, $"File{index}.cs")),
        References,
        Options);

    public static GeneratorDriver NewDriver() => CSharpGeneratorDriver.Create(
        [new ProtocolGenerator().AsSourceGenerator()],
        parseOptions: Syntax,
        driverOptions: new GeneratorDriverOptions(default, trackIncrementalGeneratorSteps: true));

    /// <summary>
    /// A build of source that references another assembly, of which it sees only the reference assembly.
    /// </summary>
    public static Build Against(string library, string source)
    {
        using var image = new MemoryStream();
        var result = new Build(Parse(library).WithAssemblyName("Library")).Output
            .Emit(image, options: new(metadataOnly: true, includePrivateMembers: false));
        Assert.True(result.Success, string.Join('\n', result.Diagnostics));
        return new(Parse(source).AddReferences(MetadataReference.CreateFromImage(image.ToArray())));
    }

    /// <summary>
    /// The warnings and errors of the generator, the analyzers and the compiler, in the order of the source.
    /// </summary>
    public async Task<List<Diagnostic>> Diagnostics(DiagnosticSeverity least = DiagnosticSeverity.Warning)
    {
        var options = new CompilationWithAnalyzersOptions(
            new([]), null, concurrentAnalysis: false, logAnalyzerExecutionTime: false);
        return [.. GeneratorDiagnostics.Concat(await Output.WithAnalyzers(Analyzers, options).GetAllDiagnosticsAsync())
            .Where(diagnostic => diagnostic.Severity >= least)
            .OrderBy(diagnostic => diagnostic.Location.SourceSpan.Start)
            .ThenBy(diagnostic => diagnostic.GetMessage(CultureInfo.InvariantCulture), StringComparer.Ordinal)];
    }

    /// <summary>What the load analysis says, suggestions included. Any crash of the analyzer is among them.</summary>
    public async Task<List<Diagnostic>> LoadVerdicts()
    {
        Assert.Empty(GeneratorDiagnostics);
        var found = await Output.WithAnalyzers([new LoadAnalyzer()]).GetAllDiagnosticsAsync();
        Assert.DoesNotContain(found, each => each is { Severity: DiagnosticSeverity.Error, Id: ['C', 'S', ..] });
        return [.. found.Where(each => each.Id is not ['C', 'S', ..]).OrderBy(each => each.Location.SourceSpan.Start)];
    }

    public async Task<List<Diagnostic>> Errors() =>
        (await Diagnostics()).FindAll(found => found.Severity == DiagnosticSeverity.Error || found.Id == "AD0001");
}
