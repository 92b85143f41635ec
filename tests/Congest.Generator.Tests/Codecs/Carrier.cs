namespace Congest.Generator.Tests;

enum Dense : short { Less = -1, Same, More }

enum Gaps : long { Least = long.MinValue, Minus = -7, Far = 1_000_000, Most = long.MaxValue }

[Flags]
enum Marks { None = 0, A = 1, B = 2, Far = 1 << 20, Sign = int.MinValue }

[Message]
readonly partial record struct Words(NodeId Id, Count? Count, (Weight Weight, bool Flag)? Pair, Weight Last);

[Message]
readonly partial record struct Enums(Dense Dense, Gaps? Gaps, Marks Marks);

[Message]
readonly partial record struct Integers([Bits(5)] byte Small, [Bits(9, AllowNegative = true)] int Signed);

[Message]
readonly partial record struct Widest([Bits(64, AllowNegative = true)] long Value);

[Message]
readonly partial record struct Boxed<[MaxWidth(4)] T>(T? Item, Built Built) where T : struct, IPayload<T>;

/// <summary>Its constructor takes the fields in another order than that of their declaration.</summary>
readonly record struct Built
{
    public Built(Count second, Count first) => (First, Second) = (first, second);

    public Count First { get; }

    public bool Middle { get; init; }

    public Count Second { get; }
}

/// <summary>Node 0 sends a value, between two markers that show a codec which reads too much or too little.</summary>
[Protocol(Words = 8, FillRounds = true)]
partial class Carrier<[MaxWidth(8, 12)] T> where T : struct, IPayload<T>
{
    [Message] readonly record struct Marker([Bits(3)] int Value);

    [Input] readonly T value;
    [Output] readonly List<object> received = [];

    [OnStart]
    void Start()
    {
        if (Id != 0) return;
        EnqueueAll(new Marker(5));
        EnqueueAll(value);
        EnqueueAll(new Marker(6));
    }

    [OnMessage]
    void On(Marker marker) => received.Add(marker.Value);

    [OnMessage]
    void On(T arrived) => received.Add(arrived);
}
