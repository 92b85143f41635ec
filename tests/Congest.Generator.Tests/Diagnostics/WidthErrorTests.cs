namespace Congest.Generator.Tests;

/// <summary>Messages that are too wide, or have no width.</summary>
public class WidthErrorTests
{
    [Fact]
    public Task Over_budget() => Check.Explains("CG0001", """
        [Protocol]
        partial class Mst
        {
            [Message] record struct [|Candidate|](Count Load, Weight Weight, NodeId From, NodeId To, NodeId Fragment);
            [Message] record struct [|Flags|](Count A, Count B, Count C, Count D, [Bits(13)] int E);
            [Message] record struct [|Huge|]([Bits(64)] long A, [Bits(64)] long B);
            [OnMessage] void On(Shared [|shared|]) => SendAll(shared);
        }

        [Message] partial record struct Shared((Count, Count, Count)? Three, (Count, Count) Two);
        """);

    [Theory]
    [InlineData(1, 13)]
    [InlineData(2, 13)]
    [InlineData(3, 12)]
    [InlineData(5, 11)]
    public async Task The_budget_is_exact_and_counts_the_tag(int types, int freeBits)
    {
        var others = string.Concat(Enumerable.Range(1, types - 1).Select(type => $"[Message] struct Other{type};"));
        string Source(string name, int bits) => $$"""
            [Protocol(Words = 3)]
            partial class P { [Message] record struct {{name}}(Count A, [Bits({{bits}})] long B); {{others}} }
            """;
        await Check.Accepts(Source("M", freeBits + 2 * 8));
        await Check.Refuses("CG0001", Source("[|M|]", freeBits + 2 * 8 + 1));
    }

    [Fact]
    public Task Type_arguments() => Check.Explains("CG0001", """
        [Message] partial record struct Two(Count A, Count B);
        [Message] partial record struct Fits([Bits(16)] int A);
        [Message] partial record struct Over([Bits(17)] int A);
        [Message] partial record struct Box<[MaxWidth(1)] T>(T Item, bool Flag) where T : struct, IPayload<T>;

        class Uses
        {
            Box<Fits> fits;
            Box<Box<Count>> nested;
            Box<[|Two|]> two;
            Box<[|Over|]> over;
            Box<[|Box<Fits>|]> nestedTooFar;

            public virtual void Take<[MaxWidth(1)] T>(T value) where T : struct, IPayload<T> { }
            void Inferred() => [|Take|](new Two());
            Action<Two> Group() => [|Take|];
            void Forward<[MaxWidth(2)] T>(T value) where T : struct, IPayload<T> => [|Take|](value);
        }

        class Narrower : Uses { public override void Take<[MaxWidth(0)] [|T|]>(T value) { } }
        """);

    [Fact]
    public Task Unbounded_fields() => Check.Explains("CG0002", """
        struct Inner { public long [|Total|]; }

        [Protocol]
        partial class P
        {
            [Message]
            record struct Bare(int [|Number|], string [|Name|], Count[] [|Items|], double [|Share|], Inner Inner);
            [Message]
            record struct Odd(Port [|Port|], Guid [|Guid|], object [|Any|], (int, bool) [|Tuple|], nint? [|Size|]);
            [OnMessage] void On(Bare bare) => SendAll(new Odd());
            [OnMessage] void On(Odd odd) => SendAll(new Bare());
        }
        """);

    [Fact]
    public Task Unbounded_type_parameters() => Check.Explains("CG0002", """
        [Message] partial record struct NoBound<T>(T [|Item|]) where T : struct, IPayload<T>;
        [Message] partial record struct NoCodec<[MaxWidth(1)] T>(T [|Item|]);
        [Message] partial record struct Box<[MaxWidth(1)] T>(T Item) where T : struct, IPayload<T>;
        class Forwards<T> where T : struct, IPayload<T> { Box<[|T|]> box; }
        """);

    [Fact]
    public Task A_field_is_reported_once_however_often_it_is_used() => Check.Refuses("CG0002", """
        [Message] partial record struct Bad(int [|Number|]);
        [Message] record struct Holder(Bad Bad);
        [Protocol] partial class P { [OnMessage] void On(Holder holder) { } [OnMessage] void On(Bad bad) { } }
        """);

    [Theory]
    [InlineData("[Message] unsafe struct M { public fixed byte [|Bytes|][9]; }")]
    [InlineData("[Message] struct M { public event Action [|Changed|]; }")]
    [InlineData("record struct M(Int128 [|Big|]); [Message] record struct N(M M);")]
    [InlineData("[Message, System.Runtime.CompilerServices.InlineArray(9)] struct [|M|] { Count item; }")]
    public Task Storage_that_hides_its_size(string code) => Check.Refuses("CG0002", code);

    [Fact]
    public Task Recursive_messages() => Check.Explains("CG0008", """
        [Message] partial record struct Chain(Count Head, Chain? [|Tail|]);
        [Message] record struct Ping(Pong? [|Pong|]);
        [Message] record struct Pong(Ping? [|Ping|]);
        """, beside: "CS0523");

    [Fact]
    public Task Bad_bits() => Check.Explains("CG0009", """
        [Message]
        record struct M(
            [[|Bits(0)|]] int None,
            [[|Bits(9)|]] byte Over,
            [[|Bits(4)|]] Count Word,
            [[|Bits(4, AllowNegative = true)|]] uint Unsigned);
        """);

    [Fact]
    public Task Bad_budgets() => Check.Explains("CG0010", """
        [[|Protocol(Words = 0)|]] partial class None { [Message] record struct M(Count A); }
        [[|Protocol(Words = 9)|]] partial class Nine;
        class Bound<[[|MaxWidth(-1)|]] T>;
        """);

    [Fact]
    public Task Fields_out_of_reach() => Check.Explains("CG0014", """
        [Message] struct Private { Count [|secret|]; }
        [Message] struct Fixed { public Count Value { get; } }
        [Message] partial struct Captured(Count [|value|]) { public Count Twice => value + value; }
        [Protocol] partial class P { [OnMessage] void On(Private one) { } [OnMessage] void On(Fixed other) { } }
        """);

    [Fact]
    public Task Bad_words() => Check.Explains("CG0009", """
        [Message] record struct M(
            [[|Words(2)|]] Count Word, [[|Words(9)|]] long Long, [[|Words(1, AllowNegative = true)|]] ulong Unsigned,
            [[|Bits(70)|]] Int128 Huge);
        """);

    [Fact]
    public Task Wide_numbers_count_against_the_budget() => Check.Explains("CG0001", """
        [Protocol] partial class P { [Message] record struct [|M|]([Words(3)] Int128 Rank, Real Shift, BigCount? Sum); }
        """);

    [Fact]
    public async Task The_advice_for_a_double_works()
    {
        const string Source = """
            [Protocol] partial class P
            {
                [Message] record struct M(double [|Share|]);
                double total;
                [OnStart] void Start() => SendAll(new M(1.0 / Ports.Count));
                [OnMessage] void On(M m) => total += m.Share < 0.5 ? Math.Sqrt(m.Share) : 2 * m.Share - 1;
            }
            """;
        Assert.Contains("Use Real,", $"{(await Check.Refuses("CG0002", Source))[0]}");
        await Check.Accepts(Source.Replace("double [|Share|]", "Real Share"));
    }
}
