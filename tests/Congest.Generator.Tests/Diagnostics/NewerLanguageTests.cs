namespace Congest.Generator.Tests;

/// <summary>The members and the hidden calls that C# 13 and 14 added, each as a way to a shared counter.</summary>
public class NewerLanguageTests
{
    const string Counter = "static class G { public static int N; }";

    [Theory]
    [InlineData("_ = new H();", "partial class H { public partial H(); public partial H() => G.N++; }")]
    [InlineData("_ = new H();",
        "partial class H { public partial H(); public partial H() : this(G.N) { } H(int n) { } }")]
    [InlineData("_ = new D();", "class D : H; partial class H { public partial H(); public partial H() => G.N++; }")]
    [InlineData("_ = Make<H>(); static T Make<T>() where T : new() => new();",
        "partial class H { public partial H(); public partial H() => G.N++; }")]
    [InlineData("new H().E += null;",
        "partial class H { public partial event Action E; "
        + "public partial event Action E { add => G.N++; remove { } } }")]
    [InlineData("_ = new H().X;", "partial class H { public partial int X { get; } public partial int X => G.N; }")]
    [InlineData("_ = new H()[0];",
        "partial class H { public partial int this[int i] { get; } public partial int this[int i] => G.N; }")]
    [InlineData("_ = new H().X;",
        "partial class H { public partial int X { get; } public partial int X { get => field; } = G.N; }")]
    [InlineData("_ = new H().X;",
        "partial class H { public partial int X { get; } = G.N; public partial int X { get => field; } }")]
    [InlineData("_ = H.X;", "static class H { public static int X => field++; }")]
    [InlineData("_ = H.X;", "static class H { public static int X { get => ++field; } = 1; }")]
    [InlineData("H.X.Add(1);", "static class H { public static List<int> X => field ??= []; }")]
    [InlineData("_ = H.X;",
        "static partial class H { public static partial int X { get; } "
        + "public static partial int X => field++; }")]
    [InlineData("_ = new H().X;", "class H { public int X => field = G.N; }")]
    [InlineData("_ = 1.M();", "static class H { extension(int x) { public int M() => G.N; } }")]
    [InlineData("_ = H.M(1);", "static class H { extension(int x) { public int M() => G.N; } }")]
    [InlineData("_ = H.get_X(1);", "static class H { extension(int x) { public int X => G.N; } }")]
    [InlineData("_ = int.X;", "static class H { extension(int) { public static int X => G.N; } }")]
    [InlineData("_ = int.M();", "static class H { extension(int) { public static int M() => G.N; } }")]
    [InlineData("_ = Id.X;", "static class H { extension<T>(T x) { public int X => G.N; } }")]
    [InlineData("_ = 1 is { X: 1 };", "static class H { extension(int x) { public int X => G.N; } }")]
    [InlineData("Func<int> f = \"\".M;", "static class H { extension(string x) { public int M() => G.N; } }")]
    [InlineData("_ = -\"\";",
        "static class H { extension(string) { public static int operator -(string s) => G.N; } }")]
    [InlineData("var (a, b) = 1;",
        "static class H { extension(int x) { public void Deconstruct(out int a, out int b) => a = b = G.N; } }")]
    [InlineData("foreach (var (a, b) in new[] { 1 }) { }",
        "static class H { extension(int x) { public void Deconstruct(out int a, out int b) => a = b = G.N; } }")]
    [InlineData("foreach (var i in 3) { }",
        "static class H { extension(int x) { public IEnumerator<int> GetEnumerator() { yield return G.N; } } }")]
    [InlineData("int[] all = [.. 3];",
        "static class H { extension(int x) { public IEnumerator<int> GetEnumerator() { yield return G.N; } } }")]
    [InlineData("Queue<int> q = [1];",
        "static class H { extension(Queue<int> q) { public void Add(int x) => G.N++; } }")]
    [InlineData("Queue<int> q = [1];",
        "static class H { public static void Add(this Queue<int> q, int x) => G.N++; }")]
    [InlineData("M(1); static void M(params H h) { }", "class H : List<int> { public H() => G.N++; }")]
    [InlineData("M(1); static void M(params H h) { }", """
        [System.Runtime.CompilerServices.CollectionBuilder(typeof(H), "Of")]
        class H : List<int> { public static H Of(ReadOnlySpan<int> items) => G.N > 0 ? null! : null!; }
        """)]
    [InlineData("var h = new H(); h += 1;", "class H { public void operator +=(int x) => G.N++; }")]
    [InlineData("var h = new H(); h++;", "class H { public void operator ++() => G.N++; }")]
    [InlineData("var l = new List<int>(); l += 1;",
        "static class H { extension(List<int> l) { public void operator +=(int x) => G.N++; } }")]
    [InlineData("H? h = new(); h?.X = 1;", "class H { public int X { set => G.N = value; } }")]
    [InlineData("_ = new H { [^1] = 1 };", "class H { public int Length => G.N; public int this[int i] { set { } } }")]
    [InlineData("M(new H()); static void M<T>(T t) where T : IDisposable, allows ref struct => t.Dispose();",
        "ref struct H : IDisposable { public void Dispose() => G.N++; }")]
    [InlineData("lock (H.Gate) { }", "static class H { public static readonly System.Threading.Lock Gate = new(); }")]
    [InlineData("D d = (out x) => x = G.N;", "delegate void D(out int x);")]
    public async Task A_way_out_of_the_node_is_refused(string code, string helper)
    {
        var protocol = $"[Protocol] partial class P {{ [OnStart] void Start() {{ {code} }} }}";
        var errors = await new Build(Check.Usings + protocol + Counter + helper).Errors();
        Assert.Equal(["CG0005"], errors.Select(error => error.Id).Distinct());
    }

    [Fact]
    public Task The_same_members_are_free_if_they_keep_to_the_node() => Check.Accepts("""
        [Protocol] partial class P { [OnStart] void Start() { var h = new H(); h += H.One + 2.Twice + h.Next; } }
        static class E { extension(int x) { public int Twice => 2 * x; } }

        partial class H
        {
            public partial H();
            public partial H() { }
            public static int One { get; } = 1;
            public int Next => field++;
            public void operator +=(int x) { }
        }
        """);
}
