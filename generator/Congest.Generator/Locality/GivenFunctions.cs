using Congest.Generator.Analyzers;
using Congest.Generator.Calls;
using Congest.Generator.Parsing;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Congest.Generator.Locality;

/// <summary>
/// Finds the functions inside the values that the observer gives to nodes, by following each value back to where its
/// parts were made. Nodes will call them, so they are node code.
/// </summary>
sealed class GivenFunctions
{
    readonly Sources sources;
    readonly CancellationToken cancellation;
    readonly HashSet<ISymbol> followed = new(SymbolEqualityComparer.Default);

    /// <param name="sources">The compilation's code.</param>
    /// <param name="factory">The function that makes each node's value.</param>
    /// <param name="cancellation">Stops the search.</param>
    public GivenFunctions(Sources sources, IOperation factory, CancellationToken cancellation)
    {
        this.sources = sources;
        this.cancellation = cancellation;
        FollowResultsOf(factory);
    }

    /// <summary>Lambdas and method groups.</summary>
    public List<IOperation> Found { get; } = [];

    /// <summary>Values that may hold functions, and were made somewhere that cannot be known from here.</summary>
    public List<IOperation> Unknown { get; } = [];

    /// <summary>Whether a function may be among the parts of a value, as far as its type tells.</summary>
    public static bool CanHoldFunction(ITypeSymbol? type) => CanHoldFunction(type, new(SymbolEqualityComparer.Default));

    static bool CanHoldFunction(ITypeSymbol? type, HashSet<ITypeSymbol> entered)
    {
        if (type is IArrayTypeSymbol array) return CanHoldFunction(array.ElementType, entered);
        if (type is not INamedTypeSymbol named) return false;
        if (named.TypeKind == TypeKind.Delegate) return true;
        if (named.TypeArguments.Any(argument => CanHoldFunction(argument, entered))) return true;
        if (named.DeclaringSyntaxReferences.IsEmpty || !entered.Add(named.OriginalDefinition)) return false;
        return CanHoldFunction(named.BaseType, entered)
            || StoredMember.Of(named.OriginalDefinition).Any(member => CanHoldFunction(member.Type, entered));
    }

    IEnumerable<IOperation> CodeOf(ISymbol member) => sources.CodeOf(member, cancellation);

    // A factory is run by the observer, and may do anything. Only what it returns reaches a node.
    void FollowResultsOf(IOperation factory)
    {
        switch (factory.Unwrapped())
        {
            case IAnonymousFunctionOperation lambda:
                Enter(lambda.Symbol, [lambda.Body]);
                break;
            case IMethodReferenceOperation reference when sources.Contains(reference.Method):
                Enter(reference.Method.OriginalDefinition, CodeOf(reference.Method.OriginalDefinition));
                break;
            case ILocalReferenceOperation local when followed.Add(local.Local):
                foreach (var value in StoredIn(local.Local, local)) FollowResultsOf(value);
                break;
            default:
                Unknown.Add(factory);
                break;
        }
    }

    void Enter(IMethodSymbol method, IEnumerable<IOperation> code)
    {
        if (!followed.Add(method)) return;
        foreach (var operation in code.SelectMany(OwnOperations))
        {
            if (operation is IReturnOperation { ReturnedValue: { } result }) Follow(result);
            else if (method.MethodKind == MethodKind.Constructor) FollowStep(operation);
        }
    }

    // A constructor stores values, and calls other constructors that do.
    void FollowStep(IOperation step)
    {
        if (step is ISimpleAssignmentOperation assignment) Follow(assignment.Value);
        if (step is IInvocationOperation { TargetMethod.MethodKind: MethodKind.Constructor }) Follow(step);
    }

    void Follow(IOperation value)
    {
        switch (value)
        {
            case IDelegateCreationOperation { Target: IAnonymousFunctionOperation or IMethodReferenceOperation }:
                if (!Found.Contains(value)) Found.Add(value);
                break;
            case { Type: { SpecialType: not (SpecialType.System_Void or SpecialType.System_Object) } type }
                when !CanHoldFunction(type):
                break;
            case IArgumentOperation { Parameter: { } parameter } argument when IsLibraryCallback(parameter):
                FollowLibraryCallback(argument.Value);
                break;
            case ILocalReferenceOperation local:
                if (followed.Add(local.Local)) FollowAll(StoredIn(local.Local, local));
                break;
            case IParameterReferenceOperation { Parameter: var parameter }:
                // The arguments of a call that was followed have been followed too.
                var isKnown = parameter.Has(Known.NodeCode) || followed.Contains(parameter.ContainingSymbol);
                if (!isKnown) Unknown.Add(value);
                break;
            default:
                if (value.Target() is { } member && sources.Contains(member))
                    FollowMember(member.OriginalDefinition, value);
                FollowAll(value.ChildOperations);
                break;
        }
    }

    void FollowAll(IEnumerable<IOperation> values)
    {
        foreach (var value in values) Follow(value);
    }

    // Such as the selector of Select, whose results are kept while the function itself is not.
    bool IsLibraryCallback(IParameterSymbol parameter) =>
        !sources.Contains(parameter) && parameter.OriginalDefinition.Type.TypeKind == TypeKind.Delegate;

    void FollowLibraryCallback(IOperation callback)
    {
        if (callback.Type is INamedTypeSymbol { DelegateInvokeMethod: { } call } && CanHoldFunction(call.ReturnType))
            FollowResultsOf(callback);
    }

    void FollowMember(ISymbol member, IOperation use)
    {
        if (member is IMethodSymbol method)
        {
            Enter(method, CodeOf(method));
            if (method.MethodKind != MethodKind.Constructor) return;
            foreach (var stored in StoredMember.Of(method.ContainingType)) FollowInitializer(stored.Symbol);
            return;
        }

        FollowInitializer(member);
        if (member is IPropertySymbol { GetMethod: { } getter } && CodeOf(getter).Any())
            Enter(getter, CodeOf(getter));
        else if (IsSetElsewhere(member, use))
            Unknown.Add(use);
    }

    // A member of some other object is followed through that object. A static one, or one of 'this', has no such way.
    bool IsSetElsewhere(ISymbol field, IOperation use)
    {
        var isOwn = use is IMemberReferenceOperation { Instance: null or IInstanceReferenceOperation };
        var isAssigned = use.Parent is IAssignmentOperation assignment && assignment.Target == use;
        return isOwn && !isAssigned && !CodeOf(field).Any();
    }

    void FollowInitializer(ISymbol member)
    {
        if (!followed.Add(member)) return;
        foreach (var initializer in CodeOf(member).OfType<ISymbolInitializerOperation>())
            Follow(initializer.Value);
    }

    // All that the method puts into a local, or into any part of it.
    static IEnumerable<IOperation> StoredIn(ILocalSymbol local, IOperation use)
    {
        var body = use;
        while (body.Parent is not null) body = body.Parent;
        return body.Descendants().SelectMany(IEnumerable<IOperation> (operation) => operation switch
        {
            IVariableDeclaratorOperation { Initializer: { } initializer } declared when declared.Symbol.Is(local) =>
                [initializer.Value],
            IForEachLoopOperation loop when loop.Locals.Any(local.Is) => [loop.Collection],
            IAssignmentOperation assignment when Mentions(assignment.Target) => [assignment.Value],
            IInvocationOperation { Instance: { } receiver } call when Mentions(receiver) => call.Arguments,
            _ => [],
        });

        bool Mentions(IOperation place) =>
            place.DescendantsAndSelf().Any(part => part is ILocalReferenceOperation found && found.Local.Is(local));
    }

    // The operations of a function, without those of the functions inside it.
    static IEnumerable<IOperation> OwnOperations(IOperation code) => code.ChildOperations
        .Where(child => child is not (IAnonymousFunctionOperation or ILocalFunctionOperation))
        .SelectMany(child => OwnOperations(child).Prepend(child));
}
