using Congest.Generator.Model;
using static Congest.Generator.Emit.SourceFile;
using static Congest.Generator.Emit.Template;

namespace Congest.Generator.Emit;

/// <summary>
/// Writes the statements that pack a value into <c>writer</c>. <see cref="UnpackEmitter"/> is its twin.
/// </summary>
static class PackEmitter
{
    /// <param name="shape">The layout.</param>
    /// <param name="value">An expression for the value.</param>
    /// <param name="path">What an error calls the value.</param>
    public static string Pack(Shape shape, string value, string path) => shape switch
    {
        WordShape => $"writer.WriteWord({value}.Value, {Quoted(path)});",
        WideShape wide => Code($"writer.WriteWords({value}, {wide.Words}, {wide.Signed}, {Quoted(path)});"),
        RealShape => $"writer.WriteReal({value}, {Quoted(path)});",
        BoolShape => $"writer.WriteBool({value});",
        IntegerShape { Signed: true } integer => Code($"writer.WriteSigned({value}, {integer.Bits}, {Quoted(path)});"),
        IntegerShape integer => Bits($"unchecked((ulong){value})", integer.Bits, path),
        EnumShape choice => PackEnum(choice, $"unchecked((ulong){value})", path),
        FlagsShape flags => PackFlags(flags, $"unchecked((ulong)({flags.Unsigned}){value})", path),
        NullableShape nullable => Code($$"""
            writer.WriteBool({{value}}.HasValue);
            if ({{value}}.HasValue)
            {
                {{Pack(nullable.Value, $"{value}.GetValueOrDefault()", path)}}
            }
            """),
        CollectionShape items => PackCollection(items, value, path),
        PayloadShape { IsPlain: true } => $"{Services}.Payload.WritePlain(ref writer, {value});",
        PayloadShape => $"{Services}.Payload.Write(ref writer, {value});",
        StructShape whole => Code($"{whole.Fields.Select(field => PackField(whole, field, value, path))}"),
        _ => Reject($"{path} has no encoding."),
    };

    /// <summary>Whether an enum's values have no gaps, so that a rank is a difference.</summary>
    public static bool IsDense(EnumShape shape) =>
        unchecked(shape.Values[^1] - shape.Values[0]) == (ulong)shape.Values.Count - 1;

    static string PackField(StructShape whole, Field field, string owner, string path) => Pack(
        field.Shape,
        field.ReadFrom is null
            ? $"{owner}.{Identifier(field.Name)}"
            : $"{Services}.Storage<{whole.Type}>.Get<{field.Shape.Type}>({owner}, {Quoted(field.ReadFrom)})",
        $"{path}.{field.Name}");

    // Each level of nesting has a longer path, and so its own name for an item.
    static string PackCollection(CollectionShape shape, string value, string path)
    {
        var item = Code($"item{path.Length}");
        var isArray = shape.Kind == "ImmutableArray";
        var empty = $"{shape.Type.TrimEnd('?')}.Empty";
        var comparer = isArray || shape.Kind == "ImmutableList" ? "" : $"else if (!{value}.KeyComparer.Equals({empty}"
            + $".KeyComparer)) {Reject($"{path} has its own comparer, which cannot travel.")}";
        return Code($$"""
            if ({{value}}{{(isArray ? ".IsDefault" : " is null")}}) {{Reject($"{path} is null. Send an empty one.")}}
            {{comparer}}
            else
            {
                writer.WriteLength({{value}}.{{(isArray ? "Length" : "Count")}});
                foreach (var {{item}} in {{value}})
                {
                    {{Pack(shape.Item, item, $"{path}[]")}}
                }
            }
            """);
    }

    static string PackEnum(EnumShape shape, string number, string path)
    {
        var reject = Reject($"{path} is not a member of its enum.");
        if (IsDense(shape))
        {
            var rank = shape.Values[0] == 0 ? number : Code($"unchecked({number} - {shape.Values[0]})");
            return Code($"""
                if ({rank} >= {shape.Values.Count}) {reject}
                {Bits(rank, shape.Width.Bits, path)}
                """);
        }

        var ranks = shape.Values.Select((_, rank) => Bits(Code($"{rank}"), shape.Width.Bits, path));
        return Code($$"""
            switch ({{number}})
            {
                {{shape.Values.Zip(ranks, (member, write) => Code($"case {member}: {write} break;"))}}
                default: {{reject}} break;
            }
            """);
    }

    static string PackFlags(FlagsShape shape, string number, string path) => Code($"""
        if (({number} & ~{shape.Mask}) != 0) {Reject($"{path} has a flag that its enum lacks.")}
        {shape.Runs.Select(run => Bits(Code($"({number} & {run.Mask}) >> {run.Start}"), run.Length, path))}
        """);

    static string Bits(string number, int width, string path) =>
        Code($"writer.WriteBits({number}, {width}, {Quoted(path)});");

    static string Reject(string reason) => $"writer.Reject({Quoted(reason)});";
}
