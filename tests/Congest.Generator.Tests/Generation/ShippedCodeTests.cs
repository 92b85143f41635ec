using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;

namespace Congest.Generator.Tests;

/// <summary>Snapshots of what is generated for the protocols that we ship.</summary>
public class ShippedCodeTests
{
    const string ImplicitUsings = """
        global using System;
        global using System.Collections.Generic;
        global using System.Linq;
        global using Congest;
        """;

    static readonly Lazy<List<GeneratedSourceResult>> Protocols = new(() => Generate("protocols"));

    [Fact]
    public Task What_the_protocols_put_on_the_wire() => Verify(string.Join("\n\n", Protocols.Value.Select(Layout)));

    [Theory]
    [InlineData("LeaderElection")]
    [InlineData("ChooseEdge")]
    [InlineData("ChooseLeaves")]
    [InlineData("MeetAncestors")]
    public Task A_step_of_the_minimum_cut(string protocol) =>
        Verify(Text(Protocols.Value, protocol), "cs").UseParameters(protocol).AddScrubber(Check.KeepFirstSends);

    // A new project has this snapshot, and its first test run must pass.
    [Fact]
    public Task The_snapshot_in_the_template()
    {
        const string Template = "generator/Congest.Templates/content";
        return Verify(Text(Generate(Template), "Bfs"))
            .UseDirectory(Path.Combine(Root(), Template, "Tests"))
            .UseFileName("GeneratedCodeTests.Bfs_sends_what_it_did");
    }

    static List<GeneratedSourceResult> Generate(string folder)
    {
        var files = Directory.EnumerateFiles(Path.Combine(Root(), folder), "*.cs", SearchOption.AllDirectories)
            .Where(path => !path.Split(Path.DirectorySeparatorChar).Contains("obj"))
            .Order(StringComparer.Ordinal);
        var build = new Build([ImplicitUsings, .. files.Select(File.ReadAllText)]);
        Assert.Empty(build.GeneratorDiagnostics);
        var sources = build.Driver.GetRunResult().Results.Single().GeneratedSources;
        return [.. sources.OrderBy(source => source.HintName, StringComparer.Ordinal)];
    }

    static string Text(List<GeneratedSourceResult> sources, string type) =>
        sources.Single(source => source.HintName.Split('.')[0] == type).SourceText.ToString();

    static string Layout(GeneratedSourceResult source) =>
        string.Join('\n', source.SourceText.ToString().Split('\n').Skip(1).TakeWhile(line => line.Length > 0));

    static string Root([CallerFilePath] string thisFile = "") =>
        Path.GetFullPath(Path.Combine(Path.GetDirectoryName(thisFile)!, "..", "..", ".."));
}
