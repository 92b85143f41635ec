namespace Congest.Generator.Tests;

public class PlainValueErrorTests
{
    const string Carrier = """
        enum Side { Left, Right }
        record struct Bare(Count Value);
        [Message] partial record struct Packed([Bits(3)] int Value);
        static partial class Blocks { static void Carry<[MaxWidth(2)] T>(T value) where T : struct { } }

        """;

    [Fact]
    public Task Bools_and_tuples_of_payloads_are_accepted() => Check.Accepts(Carrier + """
        static partial class Blocks
        {
            static void Use<[MaxWidth(1, 2)] T>(Count count, Packed? packed, T any) where T : struct
            {
                Carry(true);
                Carry((count, (packed, false)));
                Carry((any, count));
            }
        }
        """);

    [Fact]
    public Task Any_other_type_gets_advice() => Check.Explains("CG0002", Carrier + """
        static partial class Blocks
        {
            static void Use<T>(Count count, T any) where T : struct
            {
                [|Carry|](7);
                [|Carry|]((count, (true, 7L)));
                [|Carry|](0.5);
                [|Carry|](Side.Left);
                [|Carry|](new Bare(count));
                [|Carry|]((any, count));
                [|Carry|]((true, true, true, true, true, true, true));
            }
        }
        """);

    [Fact]
    public Task A_tuple_is_held_to_the_width() => Check.Refuses("CG0001", Carrier + """
        static partial class Blocks { static void Use(Count count) => [|Carry|]((count, count, count)); }
        """);

    [Fact]
    public Task An_exchange_must_show_its_type() => Check.Explains("CG0004", """
        [Protocol] partial class P
        {
            [NodeProgram] async NodeTask Act()
            {
                await [|Exchange(Id)|];
                await [|Exchange(7)|];
            }
        }
        """);

    [Fact]
    public Task A_program_may_have_its_own_exchange() => Check.Accepts("""
        [Protocol] partial class P
        {
            [NodeProgram] async NodeTask Act() => await Exchange(new List<int>());

            async NodeTask Exchange(List<int> numbers) => await Rounds(numbers.Count);
        }
        """);
}
