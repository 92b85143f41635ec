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

    public static Problem FileLocal(INamedTypeSymbol type, Location location) => Problem.At(
        location,
        Rules.BadType,
        type,
        "message or a part of one",
        "generated code cannot see a file-local type",
        "Replace 'file' with 'internal'");

    public Shape Parse(ITypeSymbol type, Site site, AttributeData? bits = null)
    {
        // The compiler has already said that it does not know this type.
        if (type.TypeKind == TypeKind.Error) return new InvalidShape(type.Spelling());
        if (site.CodecHome is not null && type.FileLocalPart() is { } hidden)
            return Refuse(type, site with { IsReportedElsewhere = false }, FileLocal(hidden, site.Location));
        if (type.NullableValue() is { } value) return new NullableShape(type.Spelling(), Parse(value, site, bits));
        if (type is INamedTypeSymbol items && IsCollection(items)) return ParseCollection(items, site, bits);
        if (bits?.AttributeClass?.Name == Known.Words) return ParseWide(type, site, bits);
        if (bits is not null) return ParseInteger(type, site, bits);
        if (type.IsCongest("Real")) return new RealShape(type.Spelling());
        if (type.IsCongest("BigCount")) return new WideShape(type.Spelling(), 2, Signed: false, IsWrapped: true);
        if (type.IsInt128()) return Unbounded(type, site);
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
            null when type.IsInt128() => ("it bounds at most 64 bits", "Use [Words(k)]"),
            null => ($"'{name}' is not an integer type", "Remove the attribute, or make the field an integer"),
            int size when count < 1 || count > size =>
                ($"'{name}' holds from 1 to {size} bits", "Give a count in that range"),
            _ when signed && !type.IsSigned() =>
                ($"'{name}' cannot be negative", "Remove AllowNegative, or use a signed type"),
            _ => null,
        };
        return fault is var (cause, advice)
            ? Unsuitable(type, site, bits, cause, advice)
            : new IntegerShape(type.Spelling(), count, signed);
    }

    Shape ParseWide(ITypeSymbol type, Site site, AttributeData words)
    {
        if (words.Argument(0) is not int count) return new InvalidShape(type.Spelling());
        var signed = words.Argument("AllowNegative") is true;
        var name = Problem.Describe(type);
        if (type.IntegerBits() is null && !type.IsInt128())
            return Unsuitable(type, site, words, $"it does not widen a '{name}'", "Make the field a long or an Int128");
        if (count is < 1 or > Width.LargestBudget)
            return Unsuitable(type, site, words, "a field has from 1 to 8 words", "Give a count in that range");
        return signed && !type.IsSigned()
            ? Unsuitable(type, site, words, $"'{name}' cannot be negative", "Remove AllowNegative, or use a long")
            : new WideShape(type.Spelling(), count, signed);
    }

    InvalidShape Unsuitable(ITypeSymbol type, Site site, AttributeData size, string cause, string advice) => Refuse(
        type,
        site,
        Problem.At(
            size.Location() ?? site.Location,
            Rules.BadBits,
            Known.Short(size.AttributeClass!.Name),
            site.Path,
            cause,
            advice));

    Shape ParseTypeParameter(ITypeParameterSymbol type, Site site)
    {
        if (!type.HasValueTypeConstraint || !type.Has(Known.MaxWidth)) return Unbounded(type, site);
        return type.Bound() is { } width
            ? new PayloadShape(type.Spelling(), width, null) { IsPlain = type.TakesPlainValues() }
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
