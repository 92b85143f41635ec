namespace Congest.Generator.Model;

/// <summary>How a value of some type is laid out in bits.</summary>
/// <param name="Type">The type, as generated code spells it.</param>
/// <param name="Width">The most that a value takes.</param>
abstract record Shape(string Type, Width Width)
{
    /// <summary>False if some part has no encoding. The width then means nothing.</summary>
    public virtual bool IsValid => true;

    /// <summary>The least that a value takes.</summary>
    public virtual Width LeastWidth => Width;
}

/// <summary>
/// Stands in for a faulty field, so that the rest is still generated and one mistake gives one error.
/// </summary>
sealed record InvalidShape(string Type) : Shape(Type, default(Width))
{
    public override bool IsValid => false;
}

sealed record WordShape(string Type) : Shape(Type, new Width(1, 0));

/// <summary>An integer of several words. A <c>BigCount</c> is one, inside its own type.</summary>
sealed record WideShape(string Type, int Words, bool Signed, bool IsWrapped = false) : Shape(Type, new Width(Words, 0));

sealed record RealShape(string Type) : Shape(Type, new Width(2, 0));

sealed record BoolShape() : Shape("bool", new Width(0, 1));

sealed record IntegerShape(string Type, int Bits, bool Signed) : Shape(Type, new Width(0, Bits));

/// <summary>An enum, which travels as the rank of its value, so that gaps cost nothing.</summary>
sealed record EnumShape(string Type, EquatableArray<ulong> Values)
    : Shape(Type, new Width(0, Width.BitsFor(Values.Count)));

/// <summary>A flags enum, which travels as the bits that its members use.</summary>
sealed record FlagsShape(string Type, string Unsigned, EquatableArray<BitRun> Runs)
    : Shape(Type, new Width(0, Runs.Sum(run => run.Length)))
{
    public ulong Mask => Runs.Aggregate(0UL, (mask, run) => mask | run.Mask);
}

readonly record struct BitRun(int Start, int Length)
{
    public ulong Mask => ulong.MaxValue >> (64 - Length) << Start;
}

sealed record NullableShape(string Type, Shape Value) : Shape(Type, Value.Width + new Width(0, 1))
{
    public override bool IsValid => Value.IsValid;

    public override Width LeastWidth => new(0, 1);
}

/// <summary>An immutable collection, which only LOCAL can send. It travels as its size and then its items.</summary>
/// <param name="Type">The type, as generated code spells it.</param>
/// <param name="Kind">Its name, such as <c>ImmutableArray</c>, which is also that of the class that makes one.</param>
/// <param name="Item">The layout of an item. That of a dictionary is a pair.</param>
sealed record CollectionShape(string Type, string Kind, Shape Item) : Shape(Type, new Width(0, 0, IsUnbounded: true))
{
    public override bool IsValid => Item.IsValid;
}

/// <summary>A type with a codec of its own: a partial message, with its content, or a bounded type parameter.</summary>
sealed record PayloadShape(string Type, Width Width, Shape? Content) : Shape(Type, Width)
{
    /// <summary>Whether it is a type parameter that may be a bool or a tuple too.</summary>
    public bool IsPlain { get; init; }

    public override bool IsValid => Content?.IsValid ?? true;

    public override Width LeastWidth => Content?.LeastWidth ?? default;
}

/// <summary>A struct or a tuple. Its fields stand in the order in which they travel.</summary>
sealed record StructShape(string Type, EquatableArray<Field> Fields, bool IsTuple = false, bool IsPair = false)
    : Shape(Type, Width.Sum(Fields.Select(field => field.Shape.Width)))
{
    public override bool IsValid => Fields.All(member => member.Shape.IsValid);

    public override Width LeastWidth => Width.Sum(Fields.Select(member => member.Shape.LeastWidth));
}

/// <param name="Name">The field or property, as its author wrote it.</param>
/// <param name="Shape">Its layout.</param>
/// <param name="ReadFrom">The field behind it, if its getter is the author's own code.</param>
/// <param name="WrittenTo">The field behind it, if it has no setter, or that is the author's own code.</param>
sealed record Field(string Name, Shape Shape, string? ReadFrom = null, string? WrittenTo = null);
