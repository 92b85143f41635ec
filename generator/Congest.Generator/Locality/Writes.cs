using Congest.Generator.Analyzers;
using Congest.Generator.Calls;
using Congest.Generator.Parsing;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Congest.Generator.Locality;

/// <summary>
/// Finds where some code changes an object that it was lent. The object is followed through locals, fields and the
/// helpers of this compilation. A variable that is ever given anything else is taken to hold a copy.
/// </summary>
sealed class Writes
{
    // The methods of .NET's collections and spans that change their receiver, or their first argument.
    static readonly string[] Mutators =
    [
        "Add", "AddRange", "AddFirst", "AddLast", "Append", "Clear", "Dequeue", "Enqueue", "ExceptWith", "Fill",
        "Insert", "InsertRange", "IntersectWith", "Pop", "Push", "Remove", "RemoveAll", "RemoveAt", "RemoveFirst",
        "RemoveLast", "RemoveRange", "RemoveWhere", "Reverse", "Set", "SetAll", "Sort", "SymmetricExceptWith", "TryAdd",
        "TryDequeue", "TryPop", "UnionWith",
    ];

    readonly Sources sources;
    readonly CancellationToken cancellation;
    readonly List<IOperation> operations;

    // The variables that hold the lent object or a part of it. The type of a method stands for its 'this'.
    readonly HashSet<ISymbol> holders = new(SymbolEqualityComparer.Default);

    // What the searches around this one began with, so that recursion ends.
    readonly HashSet<(ISymbol Method, ISymbol Holder)> entered;

    public Writes(Sources sources, IEnumerable<IOperation> code, ISymbol holder, CancellationToken cancellation)
        : this(sources, code, holder, [], cancellation) { }

    Writes(
        Sources sources, IEnumerable<IOperation> code, ISymbol holder, HashSet<(ISymbol, ISymbol)> entered,
        CancellationToken cancellation)
    {
        this.sources = sources;
        this.cancellation = cancellation;
        this.entered = entered;
        operations = [.. code.SelectMany(block => block.DescendantsAndSelf())];
        FindHolders(holder);
    }

    public static bool CanBeWrittenInto(ITypeSymbol? type) =>
        type is { TypeKind: not TypeKind.Delegate }
        && (type.IsCongest("PortMap") || type.IsRefLikeType || Mutability.MayBeMutable(type, isExact: false));

    public IOperation? First() => operations.Find(Changes);

    void FindHolders(ISymbol first)
    {
        var stores = operations.SelectMany(Stores).ToLookup(store => store.Variable, SymbolEqualityComparer.Default);
        holders.Add(first);
        if (!stores[first].All(store => IsLent(store.Value))) holders.Clear();
        var known = 0;
        while (known < holders.Count)
        {
            known = holders.Count;
            var aliases = stores.Where(values => values.All(store => IsLent(store.Value))).ToList();
            holders.UnionWith(aliases.Select(values => values.Key!));
        }
    }

    static IEnumerable<(ISymbol Variable, IOperation Value)> Stores(IOperation operation) => operation switch
    {
        IVariableDeclaratorOperation { Initializer: { } initializer } declared =>
            [(declared.Symbol, initializer.Value)],
        IForEachLoopOperation loop => loop.Locals.Select(local => ((ISymbol)local, loop.Collection)),
        IDeclarationPatternOperation { DeclaredSymbol: { } local, Parent: IIsPatternOperation test } =>
            [(local, test.Value)],
        IRecursivePatternOperation { DeclaredSymbol: { } local, Parent: IIsPatternOperation test } =>
            [(local, test.Value)],
        ISimpleAssignmentOperation assignment when VariableOf(assignment.Target) is { } variable
            && !assignment.Value.IsNull() && variable is not ILocalSymbol { IsRef: true } =>
            [(variable, assignment.Value)],
        _ => [],
    };

    static ISymbol? VariableOf(IOperation place) => place switch
    {
        ILocalReferenceOperation local => local.Local,
        IParameterReferenceOperation parameter => parameter.Parameter,
        IMemberReferenceOperation { Instance: IInstanceReferenceOperation } member => member.Member,
        _ => null,
    };

    /// <summary>Whether a value is the lent object, or a part of it that can be written into.</summary>
    bool IsLent(IOperation? value)
    {
        if (value is null) return false;
        value = value.Unwrapped();
        if (value is IInstanceReferenceOperation { ReferenceKind: InstanceReferenceKind.ContainingTypeInstance })
            return holders.Contains(value.Type!.OriginalDefinition);
        if (value.Parent?.Parent is IVariableDeclaratorOperation { Symbol.IsRef: true }) return IsInLent(value);
        if (!CanBeWrittenInto(value.Type)) return false;
        if (VariableOf(value) is { } variable && holders.Contains(variable)) return true;
        return value switch
        {
            IArrayElementReferenceOperation item => !IsCopyOfRange(item) && IsLent(item.ArrayReference),
            IMemberReferenceOperation member => IsLent(member.Instance),
            IImplicitIndexerReferenceOperation item => IsLent(item.Instance),
            IConditionalAccessInstanceOperation => IsLent(TestedBy(value)),
            IInvocationOperation { TargetMethod.Name: "AsSpan" or "Slice", Type.IsRefLikeType: true } view =>
                IsLent(ReceiverOf(view)),
            _ => false,
        };
    }

    /// <summary>Whether to assign to a place changes the lent object, and not just a copy of a struct.</summary>
    bool IsInLent(IOperation? place) => place switch
    {
        ITupleOperation tuple => tuple.Elements.Any(IsInLent),
        ILocalReferenceOperation { Local.IsRef: true } local => holders.Contains(local.Local),
        IArrayElementReferenceOperation item => IsLent(item.ArrayReference),
        IImplicitIndexerReferenceOperation item => IsLent(item.Instance),
        IPropertyReferenceOperation { Property.ReturnsByRef: true } item => IsLent(item.Instance),
        IMemberReferenceOperation { Instance: { Type.IsValueType: true } owner } => IsInLent(owner),
        IMemberReferenceOperation member => IsLent(member.Instance),
        _ => false,
    };

    bool Changes(IOperation operation) => operation switch
    {
        IAssignmentOperation assignment => IsInLent(assignment.Target),
        IIncrementOrDecrementOperation step => IsInLent(step.Target),
        IArgumentOperation { Parameter.RefKind: RefKind.Ref or RefKind.Out } argument => IsInLent(argument.Value),
        IInvocationOperation call when sources.Contains(call.TargetMethod) => HelperChanges(call),
        IInvocationOperation call => IsMutator(call.TargetMethod) && IsLent(ReceiverOf(call)),
        _ => false,
    };

    bool HelperChanges(IInvocationOperation call)
    {
        var method = call.TargetMethod.OriginalDefinition;
        var lentArguments = call.Arguments.Where(argument => IsLent(argument.Value));
        List<ISymbol> lent = [.. lentArguments.Select(argument => argument.Parameter!.OriginalDefinition)];
        if (IsLent(call.Instance)) lent.Add(method.ContainingType);
        foreach (var holder in lent)
        {
            if (!entered.Add((method, holder))) continue;
            var code = sources.CodeOf(method, cancellation);
            if (new Writes(sources, code, holder, entered, cancellation).First() is not null) return true;
        }

        return false;
    }

    // LINQ and the immutable collections have methods of the same names, which return a new collection.
    static bool IsMutator(IMethodSymbol method) =>
        Mutators.Contains(method.Name)
        && Libraries.FullName(method.ContainingNamespace) is not ("System.Linq" or "System.Collections.Immutable");

    static IOperation? ReceiverOf(IInvocationOperation call) => call.Instance ?? call.Arguments.FirstOrDefault()?.Value;

    static bool IsCopyOfRange(IArrayElementReferenceOperation item) => item.Indices is [{ Type.Name: "Range" }];

    // The value before the "?." that an operation stands after.
    static IOperation? TestedBy(IOperation instance)
    {
        for (var inner = instance; inner.Parent is { } outer; inner = outer)
        {
            if (outer is IConditionalAccessOperation access && access.WhenNotNull == inner) return access.Operation;
        }

        return null;
    }
}
