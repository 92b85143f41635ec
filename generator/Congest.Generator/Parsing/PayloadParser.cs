using Congest.Generator.Diagnostics;
using Congest.Generator.Model;
using Microsoft.CodeAnalysis;

namespace Congest.Generator.Parsing;

/// <summary>Checks the fields of a message where it is declared, and models its codec if it is partial.</summary>
static class PayloadParser
{
    public static Parsed<PayloadModel> Parse(
        INamedTypeSymbol type, Compilation compilation, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        if (type.TypeKind != TypeKind.Struct) return new(null, default);
        if (type.IsRefLikeType)
            return new(
                null, new([Problem.At(type, Rules.BadType, type, "message", "it is a ref struct", "Remove 'ref'")]));

        List<Problem> problems = [];
        var isPayload = ShapeParser.IsPayload(type, compilation);
        var site = new Site(type.Name, type.Locations[0]) { CodecHome = isPayload ? type : null };
        var shape = new ShapeParser(compilation, problems).ParseFields(type, site);
        return new(isPayload ? new(Declarations.Of(type), shape) : null, new(problems));
    }
}
