using Congest.Generator.Model;
using static Congest.Generator.Emit.SourceFile;
using static Congest.Generator.Emit.Template;

namespace Congest.Generator.Emit;

/// <summary>
/// Writes the expression that unpacks a value from <c>reader</c>. C# evaluates it from left to right.
/// </summary>
static class UnpackEmitter
{
    public static string Unpack(Shape shape) => shape switch
    {
        WordShape => $"new {shape.Type}(reader.ReadWord())",
        WideShape { IsWrapped: true } wide => $"new {shape.Type}({Words(wide)})",
        WideShape wide => Cast(shape, Words(wide)),
        RealShape => "reader.ReadReal()",
        BoolShape => "reader.ReadBool()",
        IntegerShape { Signed: true } integer => Cast(shape, Code($"reader.ReadSigned({integer.Bits})")),
        IntegerShape integer => Cast(shape, Bits(integer.Bits)),
        EnumShape choice => Cast(shape, UnpackEnum(choice)),
        FlagsShape { Runs.Count: > 0 } flags => Cast(shape, $"({string.Join(" | ", flags.Runs.Select(Run))})"),
        NullableShape nullable => $"reader.ReadBool() ? new {shape.Type}({Unpack(nullable.Value)}) : null",
        CollectionShape items => Code($"""
            global::System.Collections.Immutable.{items.Kind}.CreateRange(reader.ReadItems<{items.Item.Type}>(
                static (ref {Services}.MessageReader reader) => {Unpack(items.Item)}))
            """),
        StructShape { IsPair: true } pair => $"new {pair.Type}({Arguments(pair.Fields)})",
        PayloadShape { IsPlain: true } => $"{Services}.Payload.ReadPlain<{shape.Type}>(ref reader)",
        PayloadShape => $"{Services}.Payload.Read<{shape.Type}>(ref reader)",
        StructShape { IsTuple: true } tuple => $"({Arguments(tuple.Fields)})",
        StructShape whole => UnpackStruct(whole),
        _ => $"default({shape.Type})",
    };

    static string UnpackEnum(EnumShape shape)
    {
        var rank = Bits(shape.Width.Bits);
        if (PackEmitter.IsDense(shape)) return shape.Values[0] == 0 ? rank : Code($"({rank} + {shape.Values[0]})");
        var arms = shape.Values.Select(
            (member, index) => index < shape.Values.Count - 1 ? Code($"{index} => {member}") : Code($"_ => {member}"));
        return $"({rank} switch {{ {string.Join(", ", arms)} }})";
    }

    // No constructor or accessor of the author's runs, so a message arrives exactly as it left.
    static string UnpackStruct(StructShape shape)
    {
        var settable = shape.Fields.Where(field => field.WrittenTo is null).ToList();
        var start = settable.Count == 0 ? $"default({shape.Type})" : Code($$"""
            default({{shape.Type}}) with
            {
                {{settable.Select(Assignment)}}
            }
            """);
        return shape.Fields.Skip(settable.Count).Aggregate(start, (partial, field) => Code($"""
            {Services}.Storage<{shape.Type}>.With<{field.Shape.Type}>(
                {partial},
                {Quoted(field.WrittenTo!)},
                {Unpack(field.Shape)})
            """));
    }

    static string Arguments(IEnumerable<Field> fields) =>
        string.Join(", ", fields.Select(field => Unpack(field.Shape)));

    static string Run(BitRun run) => Code($"{Bits(run.Length)} << {run.Start}");

    static string Assignment(Field field) => $"{Identifier(field.Name)} = {Unpack(field.Shape)},";

    static string Bits(int width) => Code($"reader.ReadBits({width})");

    static string Words(WideShape wide) => Code($"reader.ReadWords({wide.Words}, {wide.Signed})");

    static string Cast(Shape shape, string number) => $"unchecked(({shape.Type}){number})";
}
