using Microsoft.CodeAnalysis;

namespace Congest.Generator.Parsing;

/// <summary>
/// What a type parameter with <c>where T : struct</c> alone can carry. The runtime has a codec for just these.
/// </summary>
static class PlainValues
{
    public const int LongestTuple = 6;

    public static bool TakesPlainValues(this ITypeParameterSymbol parameter) =>
        parameter.HasValueTypeConstraint && !parameter.ConstraintTypes.Any(bound => bound.IsCongest("IPayload"));

    /// <summary>The first part of a type that has no codec, if there is one.</summary>
    public static ITypeSymbol? PartWithoutCodec(ITypeSymbol type, Compilation compilation)
    {
        if (type.NullableValue() is { } value) return PartWithoutCodec(value, compilation);
        return type switch
        {
            { SpecialType: SpecialType.System_Boolean } or { TypeKind: TypeKind.Error } => null,
            ITypeParameterSymbol { HasValueTypeConstraint: true } when type.OriginalDefinition.Has(Known.MaxWidth) =>
                null,
            INamedTypeSymbol { IsTupleType: true, TupleElements: { Length: > 1 and <= LongestTuple } items } => items
                .Select(item => PartWithoutCodec(item.Type, compilation))
                .FirstOrDefault(part => part is not null),
            INamedTypeSymbol named when named.Interfaces.Any(contract => contract.IsCongest("IPayload")) => null,
            INamedTypeSymbol named when ShapeParser.IsPayload(named, compilation) => null,
            _ => type,
        };
    }
}
