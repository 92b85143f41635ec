using System.Collections.Concurrent;
using Congest.Generator.Analyzers;
using Congest.Generator.Calls;
using Congest.Generator.Parsing;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;

namespace Congest.Generator.Locality;

/// <summary>Follows code through the helpers of one compilation, to the nearest breach behind each call.</summary>
sealed class Reach(Sources sources, Rulebook rules)
{
    readonly ConcurrentDictionary<ISymbol, Footprint> footprints = new(SymbolEqualityComparer.Default);
    readonly ConcurrentDictionary<ISymbol, Trail?> trails = new(SymbolEqualityComparer.Default);
    readonly Dispatch dispatch = new(sources.Compilation);

    /// <summary>Checks the code of a member, if the rules govern it.</summary>
    public void CheckMember(OperationBlockAnalysisContext context)
    {
        if (!rules.Governs(context.OwningSymbol) || context.OwningSymbol.IsGenerated()) return;
        var code = context.OperationBlocks.Where(block => block is not IAttributeOperation);
        foreach (var diagnostic in Check(Footprint.Of(code, rules), context.CancellationToken))
            context.ReportDiagnostic(diagnostic);
    }

    public IEnumerable<Diagnostic> Check(Footprint code, CancellationToken cancellation)
    {
        foreach (var breach in code.Breaches) yield return Describe(breach, breach.Location, "");

        // A call explains more than the mere type of a value, so calls come first.
        HashSet<Breach> reported = [];
        foreach (var (symbol, location) in code.Uses.OrderBy(use => use.Symbol is ITypeSymbol))
        {
            if (!ShouldFollow(symbol)) continue;
            if (trails.GetOrAdd(symbol, start => Search(start, cancellation)) is not var (breach, path)) continue;
            if (!reported.Add(breach)) continue;
            var steps = path.Where(step => step is not ITypeSymbol).Select(step => $"'{step.Title()}'").Distinct();
            yield return Describe(breach, location, $" (through {string.Join(", then ", steps)})");
        }
    }

    Diagnostic Describe(Breach breach, Location location, string route) => Diagnostic.Create(
        rules.Rule,
        location,
        route.Length == 0 ? null : [breach.Location],
        $"{rules.Subject} uses '{breach.Culprit}'{route}, which {breach.Offence.Nature}",
        breach.Offence.Advice);

    bool ShouldFollow(ISymbol symbol) =>
        sources.Contains(symbol) && !symbol.IsGenerated() && !symbol.Has(Known.Protocol)
        && (symbol is IMethodSymbol { MethodKind: MethodKind.LocalFunction } || !rules.Governs(symbol));

    Trail? Search(ISymbol start, CancellationToken cancellation)
    {
        HashSet<ISymbol> seen = new(SymbolEqualityComparer.Default) { start };
        Queue<ISymbol[]> paths = new([[start]]);
        while (paths.Count > 0)
        {
            cancellation.ThrowIfCancellationRequested();
            var path = paths.Dequeue();
            var footprint = footprints.GetOrAdd(path[^1], symbol => Read(symbol, cancellation));
            if (footprint.Breaches is [var breach, ..]) return new(breach, path);
            foreach (var (next, _) in footprint.Uses)
            {
                if (seen.Add(next) && ShouldFollow(next)) paths.Enqueue([.. path, next]);
            }
        }

        return null;
    }

    Footprint Read(ISymbol symbol, CancellationToken cancellation)
    {
        var footprint = Footprint.Of(symbol is ITypeSymbol ? [] : sources.CodeOf(symbol, cancellation), rules);
        foreach (var next in Unnamed(symbol).Concat(dispatch.Implementations(symbol)).OfType<ISymbol>())
        {
            if (next is ITypeSymbol type) footprint.AddType(type, Location.None);
            else footprint.Uses.Add(new(next.OriginalDefinition, Location.None));
        }

        return footprint;
    }

    // What runs because of a member or a value, though no line of its code says so.
    static IEnumerable<ISymbol?> Unnamed(ISymbol symbol) => symbol switch
    {
        INamedTypeSymbol type =>
        [
            type.BaseType,
            .. Dispatch.Callbacks(type),
            .. type.StaticConstructors,
            .. StoredMember.Of(type).Select(stored => stored.Type),
        ],
        IPropertySymbol property => [.. property.Methods(), property.PartialImplementationPart],
        IEventSymbol handlers => [.. handlers.Methods()],
        IMethodSymbol { MethodKind: MethodKind.Constructor, ContainingType: var type } constructor =>
        [
            constructor.PartialImplementationPart,
            .. StoredMember.Of(type).Select(stored => stored.Symbol),
            type.BaseType?.InstanceConstructors
                .FirstOrDefault(parent => parent.Parameters.All(parameter => parameter.IsOptional)),
        ],
        IMethodSymbol method => [method.PartialImplementationPart],
        _ => [],
    };

    sealed record Trail(Breach Breach, ISymbol[] Path);
}
