namespace Congest.Generator.Tests;

/// <summary>Every shape of message gets a codec that compiles without a warning.</summary>
public class MessageTests
{
    [Fact]
    public Task No_fields() => Check.Generates("""
        using Congest;
        [Message] partial struct Shared;
        [Protocol] partial class Silent { [Message] struct Ping; [OnMessage] void On(Ping ping) => SendAll(ping); }
        """);

    [Fact]
    public Task Enums_with_gaps_negative_values_and_flags() => Check.Generates("""
        using Congest;
        enum Dense : sbyte { Less = -1, Same, More, Alias = More }
        enum Gaps : long { Least = long.MinValue, Zero = 0, Far = 1_000_000 }
        enum Huge : ulong { Top = ulong.MaxValue }
        enum Empty;
        [System.Flags] enum Flags { A = 1, B = 2, Far = 64, Sign = int.MinValue }
        [System.Flags] enum All : sbyte { Every = ~0 }
        [Message] partial record struct Enums(Dense Dense, Gaps Gaps, Huge Huge, Empty Empty, Flags Flags, All All);
        """);

    [Fact]
    public Task Bounded_integers() => Check.Generates("""
        using Congest;

        [Message]
        partial record struct Integers([Bits(3)] byte Small, [property: Bits(9, AllowNegative = true)] int? Signed)
        {
            [Bits(64)] public ulong Full = 0;
            [field: Bits(7)] public char Letter { get; init; }
        }
        """);

    [Fact]
    public Task Nullable_and_nested_structs() => Check.Generates("""
        using Congest;
        record struct Inner(NodeId? Id, bool Flag);
        [Message] partial record struct Part(Weight Weight);
        [Message] partial record struct Whole(Inner? Inner, Part? Part, (Count Count, (bool, bool)? Flags) Tuple);
        """);

    [Fact]
    public Task Read_only_private_and_required_members() => Check.Generates("""
        using Congest;

        readonly struct Built(bool last, Count first)
        {
            public Count First { get; } = first;
            public readonly bool Last = last;
            public bool Set { get; init; }
            public bool Computed => Last;
            public static readonly string Ignored = "";
        }

        [Message]
        partial struct Hidden
        {
            Count secret;
            public required bool Needed { get; init; }
            public Count Secret => secret;
            public System.Collections.Generic.KeyValuePair<Count, bool> Pair => new(secret, true);
            internal Built Built { get; private set; }
        }
        """);

    [Fact]
    public Task Shared_from_another_assembly() => Check.Generates(Build.Against(
        """
        using Congest;
        [Message] public readonly record struct Plain(NodeId Id, [Bits(5)] int Level);
        [Message] public readonly partial record struct Packed([property: Bits(6)] int Level);
        """,
        """
        using Congest;

        [Protocol]
        partial class User
        {
            [OnMessage] void On(Plain plain) => SendAll(new Packed(plain.Level));
            [OnMessage] void On(Packed packed) { }
        }
        """));
}
