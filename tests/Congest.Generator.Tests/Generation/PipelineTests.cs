using System.Collections;
using System.Globalization;
using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using static Microsoft.CodeAnalysis.IncrementalStepRunReason;

namespace Congest.Generator.Tests;

/// <summary>The generator as an editor runs it: again and again, on code that is half typed.</summary>
public class PipelineTests
{
    const string Source = """
        using Congest;
        namespace Title;
        enum Side { Left = -1, Right = 4 }
        [Message]
        partial record struct Item<[MaxWidth(1)] T>(T? Value, (Side, bool) Pair) where T : struct, IPayload<T>;
        [Protocol(Words = 3)]
        partial class Flood
        {
            [Message] record struct Hop([Bits(3, AllowNegative = true)] int Level);
            [Input] System.Func<int, int> Inner { get; }
            [Output] int item;
            [OnStart] void Start() => SendAll(new Hop(1));
            [OnMessage] void On(Hop hop, Port from) => item = Inner(hop.Level);
            [OnMessage] void On(Item<Count> other) { }
            static object Go(Network n) => n.Ids.Map(1, static (id, one) => one);
        }
        """;

    const string Faulty = "[Congest.Message] record struct Bad(int Number);";

    [Fact]
    public void An_edit_in_another_file_leaves_every_step_cached()
    {
        var result = Rerun("class Other;", "class Other { int field; }", Source, Faulty);
        Assert.Equal(4, OurSteps(result).Select(step => step.Name).Distinct().Count());
        Assert.All(OurSteps(result).SelectMany(step => step.Outputs), output => Assert.Contains(
            output.Reason, new[] { Cached, Unchanged }));
        Assert.Equal([Cached, Cached, Cached], Emitted(result));
    }

    [Theory]
    [InlineData("item = Inner(hop.Level)", "item = 7")]
    [InlineData("namespace Title;", "namespace Title;\n\n// Every line moves.")]
    public void An_edit_that_changes_no_model_writes_nothing_again(string old, string replacement) =>
        Assert.Equal([Cached, Cached], Emitted(Rerun(Source, Source.Replace(old, replacement))));

    [Fact]
    public void An_edit_to_one_message_writes_only_its_protocol_again() =>
        Assert.Equal([Modified, Cached], Emitted(Rerun(Source, Source.Replace("Bits(3", "Bits(4"))).OrderBy(
            reason => reason == Cached));

    [Fact]
    public void An_edit_to_an_enum_in_another_file_reaches_the_codec()
    {
        var result = Rerun("enum E { A, B }", "enum E { A, B, C }", "[Congest.Message] partial record struct M(E E);");
        Assert.Contains("ReadBits(2)", result.GeneratedSources.Single().SourceText.ToString());
    }

    [Fact]
    public void No_step_holds_a_symbol_or_syntax()
    {
        var held = OurSteps(Rerun("", "", Source, Faulty)).SelectMany(step => step.Outputs)
            .SelectMany(output => Reachable(output.Value)).ToList();
        Assert.Contains("Level", held);
        Assert.DoesNotContain(
            held, value => value is ISymbol or SyntaxNode or SyntaxTree or Location or Compilation or AttributeData);
    }

    [Theory]
    [InlineData("tr-TR")]
    [InlineData("sv-SE")]
    [InlineData("ar-SA")]
    public void The_output_ignores_culture_and_line_ends(string culture)
    {
        var (expected, original) = (new Build(Source).GeneratedText, CultureInfo.CurrentCulture);
        CultureInfo.CurrentCulture = new CultureInfo(culture);
        try
        {
            Assert.Equal(expected, new Build(Source.ReplaceLineEndings("\r\n")).GeneratedText);
            Assert.DoesNotContain('\r', expected);
        }
        finally
        {
            CultureInfo.CurrentCulture = original;
        }
    }

    // A build asserts that the generator did not throw. AD0001 is an analyzer that did.
    [Fact]
    public async Task Half_typed_code_crashes_nothing()
    {
        var tokens = CSharpSyntaxTree.ParseText(Source).GetRoot().DescendantTokens()
            .Select(token => token.Span).ToList();
        var edits = tokens.SelectMany(span => new[] { Source[..span.End], Source.Remove(span.Start, span.Length) });
        foreach (var (index, text) in edits.Index())
        {
            var build = new Build(text);
            if (index % 9 == 0)
                Assert.DoesNotContain(await build.Diagnostics(), diagnostic => diagnostic.Id == "AD0001");
        }
    }

    [Theory]
    [InlineData("[Protocol] partial class P; [Protocol] partial class P;")]
    [InlineData("[Protocol, Protocol] partial class P;")]
    [InlineData("[Message] partial struct M; [Message] partial record struct M;")]
    [InlineData("[Protocol] partial struct S; [Message] partial class C; [Protocol] partial interface I;")]
    [InlineData("[Protocol(Words = \"x\")] partial class P { [OnMessage] void On(Missing m) { } [Input] Missing x; }")]
    [InlineData("[Message] partial struct M { [Bits(x)] int a; [Bits] int b; Missing c; Count d, d; }")]
    [InlineData("struct G<T> { public G<G<T>>? A, B; } [Message] partial record struct M(G<bool> G);")]
    [InlineData("[Message] partial struct M { KeyValuePair<M, bool>? pair; }")]
    public async Task Broken_code_gets_the_compilers_errors_and_no_crash(string source)
    {
        var errors = await new Build(Check.Usings + source).Errors();
        Assert.Contains(errors, error => error.Id.StartsWith("CS", StringComparison.Ordinal));
        Assert.DoesNotContain(errors, error => error.Id == "AD0001");
    }

    static GeneratorRunResult Rerun(string before, string after, params string[] others)
    {
        var first = Build.Parse([before, .. others]);
        var second = first.ReplaceSyntaxTree(first.SyntaxTrees[0], Build.Parse(after).SyntaxTrees[0]);
        return Build.NewDriver().RunGenerators(first).RunGenerators(second).GetRunResult().Results.Single();
    }

    static IEnumerable<IncrementalGeneratorRunStep> OurSteps(GeneratorRunResult result) =>
        result.TrackedSteps.Where(steps => steps.Key.StartsWith("Congest.", StringComparison.Ordinal))
            .SelectMany(steps => steps.Value);

    static IEnumerable<IncrementalStepRunReason> Emitted(GeneratorRunResult result) =>
        result.TrackedOutputSteps.Values.SelectMany(steps => steps).SelectMany(step => step.Outputs)
            .Select(output => output.Reason);

    static IEnumerable<object> Reachable(object? value) => value switch
    {
        null => [],
        Array items => ((IEnumerable)items).Cast<object>().SelectMany(Reachable),
        _ when value.GetType().Assembly != typeof(ProtocolGenerator).Assembly => [value],
        _ => value.GetType().GetFields(BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic)
            .SelectMany(field => Reachable(field.GetValue(value))),
    };
}
