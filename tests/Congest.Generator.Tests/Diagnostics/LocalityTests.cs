namespace Congest.Generator.Tests;

/// <summary>What node code may and may not touch.</summary>
public class LocalityTests
{
    [Fact]
    public Task Each_way_out_of_a_node() => Check.Explains("CG0005", """
        [Protocol]
        partial class P
        {
            static int counter;
            static readonly List<NodeId> Seen = [];
            [Input] Network network;
            long started = [|DateTime.Now|].Ticks;

            [OnStart]
            void Start()
            {
                [|counter|]++;
                [|Seen|].Add(Id);
                _ = [|network|].Ids.Agreed();
                _ = [|new System.Random()|].Next();
                [|Console.WriteLine|](Id);
                _ = [|Environment.ProcessId|];
                _ = [|Activator.CreateInstance<object>|]();
                [|Helper.Outer|]();
            }
        }

        static class Helper
        {
            public static void Outer() => Inner();
            static void Inner() { Outer(); System.IO.File.Delete("x"); }
        }
        """);

    [Theory]
    [InlineData("_ = [|System.Diagnostics.Stopwatch.GetTimestamp|]();")]
    [InlineData("_ = [|System.Random.Shared|].Next();")]
    [InlineData("_ = [|Guid.NewGuid|]();")]
    [InlineData("_ = [|Ports.Shuffle|]();")]
    [InlineData("[|System.Threading.Thread.Sleep|](1);")]
    [InlineData("_ = [|Congest.Graphs.GraphFamilies.Path|](3).NodeCount;")]
    [InlineData("_ = [|System.Buffers.ArrayPool<int>.Shared|];")]
    [InlineData("_ = [|System.Globalization.CultureInfo.CurrentCulture|];")]
    [InlineData("_ = [|GetType().GetFields()[0].GetValue|](this);")]
    [InlineData("Action later = () => [|Console.Clear|]();")]
    [InlineData("void Local() => [|Console.Clear|]();")]
    [InlineData("_ = [|(dynamic)this|];")]
    public Task Refused_in_a_handler(string code) => Check.Refuses("CG0005", $$"""
        [Protocol] partial class P { [OnStart] void Start() { {{code}} } }
        """);

    [Theory]
    [InlineData("_ = Math.Sqrt(NodeCount) + int.MaxValue + Random.Next(5) + Random.NextDouble();")]
    [InlineData("_ = (System.Numerics.BigInteger.One << 70, Int128.MaxValue, TimeSpan.Zero, string.Empty);")]
    [InlineData("_ = Ports.OrderBy(port => port.Weight, Comparer<Weight>.Default).ToList();")]
    [InlineData("_ = new Dictionary<NodeId, List<int>> { [Id] = [.. Array.Empty<int>()] };")]
    [InlineData("""System.Diagnostics.Debug.Assert(Id > 0, $"{Id} {nameof(DateTime.Now)} {GetType().Name}");""")]
    [InlineData("throw new System.Diagnostics.UnreachableException();")]
    [InlineData("_ = new Congest.Graphs.Edge(0, 1);")]
    public Task Allowed_in_a_handler(string code) => Check.Accepts($$"""
        [Protocol] partial class P { [OnStart] void Start() { {{code}} } }
        """);

    [Theory]
    [InlineData("static readonly int[] S = [1];")]
    [InlineData("static readonly IReadOnlyList<int> S = new List<int>();")]
    [InlineData("static readonly ImmutableArray<int[]> S = [];")]
    [InlineData("static readonly (int, List<int>) S = (1, []);")]
    [InlineData("static int S { get; set; }")]
    [InlineData("static HashSet<int> S { get; } = [];")]
    [InlineData("[ThreadStatic] static int S;")]
    [InlineData("static event Action? S;")]
    [InlineData("static readonly Lazy<int> S = new();")]
    [InlineData("static readonly Box S = new(); sealed class Box { public int Value; }")]
    [InlineData("static readonly Func<int> S = Make(); static Func<int> Make() { var n = 0; return () => n++; }")]
    public Task Mutable_static_state(string code) => Check.Refuses("CG0005", $$"""
        [Protocol] partial class P { object? Read() => [|S|]; {{code}} }
        """);

    [Theory]
    [InlineData("const int S = 1;")]
    [InlineData("static readonly ImmutableArray<int> S = [1, 2];")]
    [InlineData("static readonly System.Collections.Frozen.FrozenSet<string> S = [];")]
    [InlineData("""static (Count, string) S { get; } = (1, "one");""")]
    [InlineData("static int S => 1;")]
    [InlineData("static readonly Row S = new(1); record Row(int Value);")]
    [InlineData("static readonly Func<int, int> S = x => x + 1;")]
    [InlineData("static readonly IComparer<int> S = Comparer<int>.Create((x, y) => y - x);")]
    public Task Immutable_static_state(string code) => Check.Accepts($$"""
        [Protocol] partial class P { object? Read() => S; {{code}} }
        """);

    [Theory]
    [InlineData("_ = [|new H()|];", "class H { int x = G.N; }")]
    [InlineData("_ = [|new H()|];", "class H : B; class B { public B(int x = 0) => G.N++; }")]
    [InlineData("_ = [|H.X|];", "static class H { public static int X => G.N; }")]
    [InlineData("_ = [|H.X|];", "static class H { public static readonly int X = G.N; }")]
    [InlineData("_ = [|-default(H)|];", "struct H { public static int operator -(H h) => G.N; }")]
    [InlineData("int x = [|default(H)|];", "struct H { public static implicit operator int(H h) => G.N; }")]
    [InlineData("[|((I)null!).M|]();", "interface I { void M(); } class H : I { void I.M() => G.N++; }")]
    [InlineData(
        "[|((B)null!).M|]();",
        "class B { public virtual void M() { } } class H : B { public override void M() => G.N++; }")]
    [InlineData("[|new List<H>()|].Sort();", "struct H : IComparable<H> { public int CompareTo(H other) => G.N; }")]
    [InlineData("using var h = [|new H()|];", "class H : IDisposable { public void Dispose() => G.N++; }")]
    [InlineData(
        "[|var (a, b) = 1|];",
        "static class H { public static void Deconstruct(this int x, out int a, out int b) => a = b = G.N; }")]
    [InlineData("_ = [|1.X|];", "static class H { extension(int x) { public int X => G.N; } }")]
    [InlineData("Action a = [|H.M<int>|];", "static class H { public static void M<T>() => G.N++; }")]
    [InlineData("", "[Message] struct H { public override int GetHashCode() => [|G.N|]; }")]
    public Task Followed_through(string code, string helper) => Check.Refuses("CG0005", $$"""
        [Protocol] partial class P { [OnStart] void Start() { {{code}} } }
        static class G { public static int N; }
        {{helper}}
        """);

    [Fact]
    public Task Code_that_nodes_never_reach_is_free() => Check.Accepts("""
        [Protocol] partial class P { [OnStart] void Start() { using var mine = new Mine(); mine.Dispose(); } }
        class Mine : IDisposable { public void Print() => Console.Clear(); public void Dispose() { } }
        class Theirs : IDisposable { public void Dispose() => Console.Clear(); }
        """);

    [Fact]
    public Task Static_state_of_another_assembly() => Check.Refuses(
        "CG0005",
        "[Protocol] partial class P { object Read() => ([|L.Counter|], [|L.Items|], L.Limit); }",
        source => Build.Against("""
            public static class L
            {
                public static int Counter;
                public static readonly int[] Items = [];
                public static int Limit => 1;
            }
            """, source));
}
