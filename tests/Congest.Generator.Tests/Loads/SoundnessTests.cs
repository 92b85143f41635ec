using System.Globalization;
using System.Reflection;
using Congest.Graphs;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Xunit.Abstractions;

namespace Congest.Generator.Tests;

/// <summary>Holds the verdicts on random protocols against what happens when they run.</summary>
public class SoundnessTests(ITestOutputHelper output)
{
    static readonly int Protocols =
        int.Parse(
            Environment.GetEnvironmentVariable("CONGEST_RANDOM_PROTOCOLS") ?? "300", CultureInfo.InvariantCulture);

    static readonly Graph[] Graphs = [GraphFamilies.Star(9), GraphFamilies.Complete(6), GraphFamilies.Cycle(5)];

    [Fact]
    public async Task A_proved_protocol_never_overflows_and_a_refused_send_never_succeeds()
    {
        var sources = Enumerable.Range(0, Protocols).Select(seed => new RandomProtocol(seed).Write($"P{seed}"))
            .ToList();
        var build = new Build(Check.Usings + RandomProtocol.Shared + string.Concat(sources));
        var verdicts = await build.LoadVerdicts();
        Assert.All(verdicts, verdict => Assert.StartsWith("CG002", verdict.Id));
        var assembly = Load(build.Output);

        var doubted = verdicts.Select(ProtocolOf).ToHashSet();
        var overflowing = Enumerable.Range(0, Protocols).Where(seed => Overflows(assembly.GetType($"P{seed}")!))
            .ToList();
        foreach (var seed in overflowing) Assert.True(doubted.Contains($"P{seed}"), $"It overflows:\n{sources[seed]}");

        var passed = (HashSet<int>)assembly.GetType("Probe")!.GetField("Lines")!.GetValue(null)!;
        var refused = verdicts.FindAll(verdict => verdict.Id == Verdict.Never);
        foreach (var verdict in refused)
        {
            var line = verdict.Location.GetLineSpan().StartLinePosition.Line + 1;
            Assert.False(passed.Contains(line), $"It succeeded: {verdict}\n{Declaration(verdict)}");
        }

        // Neither half of the test may pass for want of cases, nor the analysis by doubting everything.
        var (harmless, proved) = (Protocols - overflowing.Count, Protocols - doubted.Count);
        output.WriteLine(
            $"{overflowing.Count} overflow, {proved} of {harmless} others proved, {refused.Count} refused.");
        Assert.InRange(overflowing.Count, Protocols / 5, Protocols * 4 / 5);
        Assert.InRange(refused.Count, Protocols / 30, int.MaxValue);
        Assert.InRange(proved, harmless * 6 / 10, harmless);
    }

    static ClassDeclarationSyntax Declaration(Diagnostic verdict) =>
        verdict.Location.SourceTree!.GetRoot().FindNode(verdict.Location.SourceSpan)
            .FirstAncestorOrSelf<ClassDeclarationSyntax>()!;

    static string ProtocolOf(Diagnostic verdict) => Declaration(verdict).Identifier.Text;

    static Assembly Load(Compilation compilation)
    {
        using var image = new MemoryStream();
        Assert.True(compilation.Emit(image).Success);
        return Assembly.Load(image.ToArray());
    }

    // Every run is made, even after one has overflowed, so that the probe sees all that can be passed.
    static bool Overflows(Type protocol)
    {
        var runs = from graph in Graphs
                   from wordBits in (int[])[8, 64]
                   from seed in Enumerable.Range(0, 3)
                   select new Network(graph, new() { MinWordBits = wordBits, Seed = seed, RoundLimit = 8 });
        return runs.Select(network => Overflows(protocol, network)).ToList().Contains(true);
    }

    static bool Overflows(Type protocol, Network network)
    {
        try
        {
            protocol.GetMethod("Run")!.Invoke(
                null, BindingFlags.DoNotWrapExceptions, null, [network, default(Until)], null);
            return false;
        }
        catch (ModelViolationException violation) when (violation.Port is not null)
        {
            return true;
        }
        catch (ProtocolException limit) when (limit.Message.Contains("limit", StringComparison.OrdinalIgnoreCase))
        {
            return false;
        }
    }
}
