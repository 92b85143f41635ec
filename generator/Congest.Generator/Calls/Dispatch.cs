using Congest.Generator.Parsing;
using Microsoft.CodeAnalysis;

namespace Congest.Generator.Calls;

/// <summary>Finds the code that can run without being named.</summary>
sealed class Dispatch(Compilation compilation)
{
    // What the language calls by name alone: in foreach, using, patterns, collection expressions and records.
    static readonly string[] PatternNames =
    [
        "GetEnumerator", "MoveNext", "Current", "Dispose", "Deconstruct", "Add", "Length", "Count", "Slice", "this[]",
        "PrintMembers", "op_True", "op_False",
    ];

    readonly Lazy<ILookup<ISymbol, ISymbol>> implementations = new(() => TypesIn(compilation.Assembly.GlobalNamespace)
        .SelectMany(Implemented)
        .ToLookup(
            pair => pair.Contract.OriginalDefinition,
            pair => pair.Member.OriginalDefinition,
            (IEqualityComparer<ISymbol>)SymbolEqualityComparer.Default));

    /// <summary>The members of this compilation that a call to a virtual or interface member may reach.</summary>
    public IEnumerable<ISymbol> Implementations(ISymbol member) =>
        member.IsVirtual || member.IsAbstract || member.IsOverride ? implementations.Value[member] : [];

    /// <summary>
    /// The members that a library or the language may call on a value, as a sort calls <c>CompareTo</c>.
    /// </summary>
    public static IEnumerable<ISymbol> Callbacks(INamedTypeSymbol type) => Implemented(type)
        .Where(pair => !pair.Contract.ContainingAssembly.Is(type.ContainingAssembly))
        .Select(pair => pair.Member)
        .Concat(type.GetMembers().Where(member => PatternNames.Contains(member.Name)))
        .Concat(type.InstanceConstructors.Where(constructor =>
            constructor.Parameters.IsEmpty
                || (type.IsRecord && constructor.Parameters is [var original] && original.Type.Is(type))));

    static IEnumerable<(ISymbol Contract, ISymbol Member)> Implemented(INamedTypeSymbol type)
    {
        foreach (var member in type.GetMembers())
        {
            ISymbol? overridden = member switch
            {
                IMethodSymbol method => method.OverriddenMethod,
                IPropertySymbol property => property.OverriddenProperty,
                _ => null,
            };
            if (overridden is not null) yield return (overridden, member);
        }

        foreach (var contract in type.AllInterfaces.SelectMany(found => found.GetMembers()))
        {
            if (type.FindImplementationForInterfaceMember(contract) is { } member) yield return (contract, member);
        }
    }

    static IEnumerable<INamedTypeSymbol> TypesIn(INamespaceOrTypeSymbol container) => container.GetMembers()
        .OfType<INamespaceOrTypeSymbol>()
        .SelectMany(inner => inner is INamedTypeSymbol type ? TypesIn(type).Append(type) : TypesIn(inner));
}
