using Congest.Generator.Analyzers;
using Congest.Generator.Calls;
using Congest.Generator.Diagnostics;
using Congest.Generator.Parsing;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Congest.Generator.Locality;

/// <summary>Node code may use only what its node has.</summary>
sealed class NodeRules(Sources sources) : Rulebook
{
    public override DiagnosticDescriptor Rule => Rules.NotLocal;

    public override string Subject => "Node code";

    /// <summary>
    /// A protocol's instance members and handlers, and what runs unasked in a message. A protocol's other static
    /// members are helpers like any others, and may as well be drivers that no node calls.
    /// </summary>
    public override bool Governs(ISymbol member) =>
        member is not ITypeSymbol
        && member.ContainingType is { } type
        && (type.Has(Known.Protocol)
            ? member is { IsStatic: false } or IMethodSymbol { MethodKind: MethodKind.StaticConstructor }
              || Known.Handlers.Any(member.Has)
            : type.Has(Known.Message) && RunsUnasked(member, type));

    public override (string Culprit, Offence Offence)? Judge(IOperation operation) => operation switch
    {
        _ when Libraries.IsGlobalView(operation.Type) => (operation.Type!.Name, Offence.GlobalView),
        { Type.TypeKind: TypeKind.Dynamic } => ("dynamic", Offence.Opaque),
        { Type.TypeKind: TypeKind.Pointer or TypeKind.FunctionPointer } => ("unsafe", Offence.Opaque),
        IAwaitOperation { Operation.Type: { TypeKind: not TypeKind.Error } awaited }
            when !awaited.IsCongest("NodeTask") => ($"await {awaited.Name}", Offence.ForeignAwait),
        IForEachLoopOperation { IsAsynchronous: true } => ("await foreach", Offence.ForeignAwait),
        IUsingOperation { IsAsynchronous: true } or IUsingDeclarationOperation { IsAsynchronous: true } =>
            ("await using", Offence.ForeignAwait),
        _ when Hashes.IsUnseeded(operation) => (operation.Target()!.Title(), Offence.UnseededHash),
        _ => null,
    };

    public override Offence? Judge(ISymbol member) => member switch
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

    static bool RunsUnasked(ISymbol member, INamedTypeSymbol message)
    {
        var owner = (member as IMethodSymbol)?.AssociatedSymbol ?? member;
        return member is IMethodSymbol { MethodKind: MethodKind.Constructor }
            || StoredMember.Of(message).Any(stored => stored.Symbol.Is(owner))
            || Dispatch.Callbacks(message).Any(owner.Is);
    }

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
