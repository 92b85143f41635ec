using Congest.Generator.Diagnostics;
using Congest.Generator.Model;
using Microsoft.CodeAnalysis;

namespace Congest.Generator.Parsing;

/// <summary>Finds the layout of a type in bits, and reports each field that has none.</summary>
sealed partial class ShapeParser(Compilation compilation, List<Problem> problems)
{
    /// <summary>The layout of a type, for its width alone.</summary>
    public static Shape Measure(ITypeSymbol type, Compilation compilation) =>
        new ShapeParser(compilation, []).Parse(type, new Site(type.Name, Location.None));

    public Shape Parse(ITypeSymbol type, Site site, AttributeData? bits = null)
    {
        // The compiler has already said that it does not know this type.
        if (type.TypeKind == TypeKind.Error) return new InvalidShape(type.Spelling());
        if (type.NullableValue() is { } value) return new NullableShape(type.Spelling(), Parse(value, site, bits));
        if (bits is not null) return ParseInteger(type, site, bits);
        if (type.IsWord()) return new WordShape(type.Spelling());
        return type switch
        {
            { SpecialType: SpecialType.System_Boolean } => new BoolShape(),
            ITypeParameterSymbol parameter => ParseTypeParameter(parameter, site),
            INamedTypeSymbol { TypeKind: TypeKind.Enum } named => Scalars.EnumShape(named),
            INamedTypeSymbol { IsTupleType: true, TupleElements.Length: > 1 } tuple => ParseTuple(tuple, site),
            INamedTypeSymbol { TypeKind: TypeKind.Struct, SpecialType: SpecialType.None } named =>
                ParseStruct(named, site),
            _ => Unbounded(type, site),
        };
    }

    Shape ParseInteger(ITypeSymbol type, Site site, AttributeData bits)
    {
        if (bits.Argument(0) is not int count) return new InvalidShape(type.Spelling());
        var signed = bits.Argument("AllowNegative") is true;
        var name = Problem.Describe(type);
        (string Cause, string Advice)? fault = type.IntegerBits() switch
        {
            null => ($"'{name}' is not an integer type", "Remove the attribute, or make the field an integer"),
            int size when count < 1 || count > size =>
                ($"'{name}' holds from 1 to {size} bits", "Give a count in that range"),
            _ when signed && !type.IsSigned() =>
                ($"'{name}' cannot be negative", "Remove AllowNegative, or use a signed type"),
            _ => null,
        };
        return fault is var (cause, advice)
            ? Refuse(type, site, Problem.At(bits.Location() ?? site.Location, Rules.BadBits, site.Path, cause, advice))
            : new IntegerShape(type.Spelling(), count, signed);
    }

    Shape ParseTypeParameter(ITypeParameterSymbol type, Site site)
    {
        var isPayload = type.HasValueTypeConstraint && type.ConstraintTypes.Any(bound => bound.IsCongest("IPayload"));
        if (!isPayload || !type.Has(Known.MaxWidth)) return Unbounded(type, site);
        return type.Bound() is { } width
            ? new PayloadShape(type.Spelling(), width, null)
            : new InvalidShape(type.Spelling());
    }

    StructShape ParseTuple(INamedTypeSymbol tuple, Site site) => new(
        tuple.Spelling(),
        new(tuple.TupleElements.Select(
            element => new Field(element.Name, Parse(element.Type, site.Enter(element.Name))))),
        IsTuple: true);

    InvalidShape Unbounded(ITypeSymbol type, Site site)
    {
        var advice = Advice.ForUnbounded(type, site.IsDeclaration);
        var problem = Problem.At(site.Location, Rules.Unbounded, site.Path, type, advice);
        if (!site.IsDeclaration || type.IntegerBits() is not { } size) return Refuse(type, site, problem);
        var bits = type.IsSigned() ? $"{size}, AllowNegative = true" : $"{size}";
        return Refuse(type, site, problem with { Mend = new(problem.Place, MendKeys.Bits, bits) });
    }

    InvalidShape Refuse(ITypeSymbol type, Site site, Problem problem)
    {
        if (!site.IsReportedElsewhere) problems.Add(problem);
        return new(type.Spelling());
    }
}
