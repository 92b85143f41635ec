using Congest.Generator.Analyzers;
using Congest.Generator.Parsing;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Congest.Generator.Locality;

/// <summary>Says whether using a member is by itself an offence, whatever its code does.</summary>
sealed class Members(Sources sources)
{
    public Offence? Judge(ISymbol member) => member switch
    {
        _ when !sources.Contains(member) => Libraries.Judge(member),
        IMethodSymbol { IsExtern: true } => Offence.Opaque,
        { IsStatic: false } => null,
        IFieldSymbol field => field.IsReadOnly && IsImmutable(field, field.Type) ? null : Offence.SharedState,
        IPropertySymbol property when BackingField(property) is { } field =>
            field.IsReadOnly && IsImmutable(property, property.Type) ? null : Offence.SharedState,
        IEventSymbol => Offence.SharedState,
        _ => null,
    };

    /// <summary>Whether a static member can only ever hold one function that captures nothing.</summary>
    public bool IsFixedCode(ISymbol member) =>
        sources.Contains(member) && (member is IFieldSymbol || BackingField(member) is not null)
            && Judge(member) is null;

    static IFieldSymbol? BackingField(ISymbol property) =>
        property.ContainingType.GetMembers().OfType<IFieldSymbol>()
            .FirstOrDefault(field => property.Is(field.AssociatedSymbol));

    // A lambda in a static initializer has nothing to capture.
    static bool IsStateless(IOperation? value) => value switch
    {
        IAnonymousFunctionOperation or IMethodReferenceOperation { Instance: null } => true,
        IInvocationOperation call when call.TargetMethod.Title() is "Comparer.Create" or "EqualityComparer.Create" =>
            call.Arguments.All(argument => argument.Value.IsNull() || IsStateless(argument.Value.Unwrapped())),
        _ => false,
    };

    bool IsImmutable(ISymbol member, ITypeSymbol type)
    {
        if (!Mutability.MayBeMutable(type, isExact: false)) return true;
        var value = sources.FixedValue(member);
        return IsStateless(value)
            || (value?.Type is { } actual && !Mutability.MayBeMutable(actual, value is IObjectCreationOperation));
    }
}
