using Microsoft.CodeAnalysis;

namespace Congest.Generator.Tests;

/// <summary>What a node may do with the values that it is given, and what those may hold.</summary>
public class GivenValueTests
{
    const string Types = """
        sealed record Rule(Func<int> F);
        sealed class Box { public int N; public Func<int>? F; public void Bump() => N++; public int Peek() => N; }
        struct Pair { public int N; public List<int> Items; }
        static class G { public static int N; public static int Next() => N++; }
        """;

    [Theory]
    [InlineData("PortMap<Weight>", "foreach (var port in Ports) x[port] = 0;")]
    [InlineData("PortMap<int>", "x[Ports[0]]++;")]
    [InlineData("PortMap<Pair>", "x[Ports[0]].N += 1;")]
    [InlineData("PortMap<int>", "ref var item = ref x[Ports[0]]; item = 1;")]
    [InlineData("int[]", "(x[0], x[1]) = (x[1], x[0]);")]
    [InlineData("int[]", "Array.Sort(x);")]
    [InlineData("int[]", "x.AsSpan(1).Clear();")]
    [InlineData("int[]", "int.TryParse(\"1\", out x[0]);")]
    [InlineData("List<int>", "x[^1] = 0;")]
    [InlineData("List<int>?", "x?.Add(1);")]
    [InlineData("List<int>?", "if (x is { } list) list.Clear();")]
    [InlineData("IList<int>", "var alias = x; alias.RemoveAt(0);")]
    [InlineData("IReadOnlyList<List<int>>", "foreach (var inner in x) inner.Sort();")]
    [InlineData("Dictionary<int, int>", "x[1] = 2;")]
    [InlineData("HashSet<int>", "Drop(x); static void Drop(HashSet<int> set) => set.Remove(1);")]
    [InlineData("Box", "x.N = 1;")]
    [InlineData("Box", "x.Bump();")]
    [InlineData("Pair", "x.Items.Add(1);")]
    public async Task Writing_into_an_input_is_a_warning(string type, string code)
    {
        Assert.Equal(["CG0024"], await Findings(Protocol("[Input]", type, code)));
        Assert.Empty(await Findings(Protocol("[Input, Output]", type, code)));
    }

    [Theory]
    [InlineData("PortMap<int>", "x = Ports.ToMap(port => x[port]); x[Ports[0]] = 1;")]
    [InlineData("List<int>", "var copy = x.ToList(); copy.Add(1);")]
    [InlineData("List<int>", "var list = x; list = [.. list]; list.Add(1);")]
    [InlineData("List<int>", "List<int> own = []; own.AddRange(x); _ = x.Append(1);")]
    [InlineData("int[]", "var part = x[1..]; part[0] = 1;")]
    [InlineData("int[]", "var first = x[0]; first++; x = [];")]
    [InlineData("Pair[]", "var first = x[0]; first.N = 1;")]
    [InlineData("ImmutableList<Box>", "_ = x.Add(new());")]
    [InlineData("Pair", "x.N++; x.Items = [];")]
    [InlineData("Box", "_ = x.Peek();")]
    public async Task Reading_an_input_or_changing_a_copy_is_not(string type, string code) =>
        Assert.Empty(await Findings(Protocol("[Input]", type, code)));

    [Theory]
    [InlineData("Observer.Assign(network, _ => new Rule(static () => G.N++));")]
    [InlineData("Observer.Assign(network, _ => new Rule(G.Next));")]
    [InlineData("Observer.Assign<Func<int>>(network, _ => static () => G.N++);")]
    [InlineData("Observer.Deal<Func<int>>(network, _ => G.Next);")]
    [InlineData("Observer.Assign(network, _ => new Box { F = G.Next });")]
    [InlineData("Observer.Assign(network, _ => { var box = new Box(); box.F = G.Next; return box; });")]
    [InlineData("Observer.Assign(network, _ => { var all = new List<Rule>(); all.Add(new(G.Next)); return all; });")]
    [InlineData("Observer.Assign(network, v => (v, new Func<int>[] { G.Next }));")]
    [InlineData("Observer.Assign(network, v => Enumerable.Range(0, v).Select(_ => new Rule(G.Next)).ToList());")]
    [InlineData("var rule = new Rule(G.Next); Observer.Assign(network, _ => rule with { });")]
    [InlineData("Observer.Assign(network, Make); static Rule Make(int node) => new(G.Next);")]
    [InlineData("Observer.Assign(network, _ => Wrap(G.Next)); static Rule Wrap(Func<int> f) => new(f);")]
    [InlineData("Observer.Assign(network, _ => new Preset());",
        "sealed class Preset { public readonly Func<int> F = G.Next; }")]
    [InlineData("Observer.Assign(network, _ => new Made());",
        "sealed class Made { public readonly Func<int> F; public Made() => F = G.Next; }")]
    public async Task A_function_inside_a_given_value_is_node_code(string code, string helper = "") =>
        Assert.Equal(["CG0005"], await Findings(Driver(code) + helper));

    [Theory]
    [InlineData("Observer.Assign(network, _ => new Rule(static () => 1));")]
    [InlineData("Observer.Assign(network, _ => G.Next());")]
    [InlineData("Observer.Assign(network, _ => new Box { N = G.Next(), F = checkedRule });")]
    [InlineData("Observer.Assign(network, _ => new[] { new Rule(() => 1) }.Where(_ => G.Next() > 0).ToList());")]
    public async Task The_observer_itself_may_do_anything(string code) => Assert.Empty(await Findings(Driver(code)));

    [Fact]
    public async Task A_function_from_an_unknown_caller_is_a_warning() =>
        Assert.Equal(["CG0025"], await Findings(Driver("Observer.Assign(network, _ => new Rule(anyRule));")));

    [Fact]
    public Task Inputs_may_differ_in_case_alone() => Check.Accepts("""
        [Protocol] partial class P { [Input] int Δ; [Input] int δ; [Input] int N = 1; [Output] int V => Δ + δ + N; }
        static class Driver { static void Run(Network network) => P.Run(network, δ: 1, Δ: 2, n: 3); }
        """);

    [Fact]
    public async Task Outputs_that_clash_are_both_named()
    {
        var errors = await Check.Refuses("CG0013", "[Protocol] partial class P { [Output] int Δ, [|δ|]; }");
        Assert.Contains("'δ' clashes with 'Δ'", errors[0].ToString());
    }

    static string Protocol(string attribute, string type, string code) =>
        $"[Protocol] partial class P {{ {attribute} {type} x; [OnStart] void Start() {{ {code} }} }}";

    static string Driver(string code) =>
        $"class D {{ void Run(Network network, Func<int> anyRule, [NodeCode] Func<int> checkedRule) {{ {code} }} }}";

    // Every error, and our own warnings.
    static async Task<IEnumerable<string>> Findings(string source) =>
        (await new Build(Check.Usings + source + Types).Diagnostics())
        .Where(found => found.Severity == DiagnosticSeverity.Error || found.Id is not ['C', 'S', ..])
        .Select(found => found.Id);
}
