using Congest.Generator.Model;
using Congest.Generator.Parsing;
using Microsoft.CodeAnalysis;

namespace Congest.Generator.Diagnostics;

/// <summary>The parts of an error about widths that depend on the case.</summary>
static class Advice
{
    public static string ForUnbounded(ITypeSymbol type, bool canTakeAttribute) => type switch
    {
        ITypeParameterSymbol { Name: var name } =>
            $"Declare it as '[MaxWidth(words)] {name}', with 'where {name} : struct'",
        _ when type.IntegerBits() is not null && canTakeAttribute =>
            "Use NodeId, Count or Weight, or bound it with [Bits(k)] or [Words(k)]",
        _ when type.IsInt128() => canTakeAttribute ? "Bound it with [Words(k)]" : "Use BigCount",
        _ when type.IntegerBits() is not null => "Use NodeId, Count or Weight, or a struct whose field has [Bits(k)]",
        _ when type.IsCongest("Port") => "A port means nothing at another node: send its Neighbour or its Weight",
        { SpecialType: SpecialType.System_Single or SpecialType.System_Double or SpecialType.System_Decimal } =>
            "Use Real, a fixed-point number of two words that converts to and from double",
        _ when type.AllInterfaces.Any(contract => contract.SpecialType == SpecialType.System_Collections_IEnumerable) =>
            "Send the items one by one with Enqueue. With Model.Local, a message may hold an ImmutableArray",
        _ => "Use NodeId, Count, Weight, bool, an enum, an integer with [Bits(k)], or a struct of these",
    };

    /// <summary>For a part of a type argument that cannot travel.</summary>
    public static string ForTypeArgument(ITypeSymbol type) => type switch
    {
        _ when type.IntegerBits() is not null =>
            "Cast it to Count, Weight or NodeId, or put it in a partial [Message] struct, with [Bits(k)] or [Words(k)]",
        { IsTupleType: true } => $"A tuple that travels has from 2 to {PlainValues.LongestTuple} items, so nest some",
        { TypeKind: TypeKind.Enum } => "Make it a field of a partial [Message] struct",
        { TypeKind: TypeKind.Struct, DeclaringSyntaxReferences.IsEmpty: false } =>
            "Make it a partial [Message] struct, inside partial types",
        _ => ForUnbounded(type, canTakeAttribute: false),
    };

    /// <summary>A width, field by field.</summary>
    public static IEnumerable<string> Sum(Shape shape, string name) => shape switch
    {
        PayloadShape { Content: { } content } => Sum(content, name),
        StructShape whole => whole.Fields.Select(field => $"{field.Name} {field.Shape.Width}"),
        _ => [$"{name} {shape.Width}"],
    };
}
