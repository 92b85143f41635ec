using Congest.Generator.Analyzers;
using Congest.Generator.Parsing;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.FlowAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Congest.Generator.Loads;

/// <summary>Recognises the pieces of C# and of the runtime that the load analysis understands.</summary>
static class Idioms
{
    /// <summary>Whether a member is a field or an automatic property, and so runs no code.</summary>
    public static bool IsStorage(this ISymbol member) => member switch
    {
        // The field behind a property can be written by an accessor that has no body.
        IFieldSymbol field => !field.IsImplicitlyDeclared,
        IPropertySymbol { IsPartialDefinition: false, DeclaringSyntaxReferences: [var declaration] } =>
            declaration.GetSyntax() is PropertyDeclarationSyntax { AccessorList.Accessors: var accessors }
            && accessors.All(accessor => accessor is { Body: null, ExpressionBody: null }),
        _ => false,
    };

    /// <summary>Whether an operation uses the member of this name that every node inherits.</summary>
    public static bool IsInherited(this IOperation operation, string name) =>
        operation.Target() is { } member && member.Name == name && member.ContainingType.IsNodeBase();

    public static bool IsPortList(this ITypeSymbol? type) =>
        type.IsCongest("PortList") || type.IsCongest("ProgramPorts");

    /// <summary>The i of <c>Ports[i]</c>.</summary>
    public static IOperation? PortIndex(this IOperation operation) =>
        operation is IPropertyReferenceOperation { Arguments: [var index] } item
            && item.Instance?.Type.IsPortList() == true
            ? index.Value
            : null;

    /// <summary>The x of <c>x.Value</c> or <c>x.HasValue</c>, whichever is named, where x is nullable.</summary>
    public static IOperation? Nullable(this IOperation operation, string name) =>
        operation.Target() is { } member && member.Name == name && member.ContainingType.NullableValue() is not null
            ? operation.ChildOperations.FirstOrDefault()
            : null;

    /// <summary>Whether a call is the step of this name in a <c>foreach</c>, as the compiler spells it out.</summary>
    public static bool IsLoopStep(this IOperation operation, string name) =>
        operation.IsImplicit && operation.Target()?.Name == name;

    /// <summary>
    /// Whether the compiler may drop a call, and its arguments with it, as it does with Debug.Assert.
    /// </summary>
    public static bool CanBeLeftOut(this IInvocationOperation call) =>
        call.TargetMethod is { IsConditional: true } or { IsPartialDefinition: true, PartialImplementationPart: null };

    public static bool IsLinq(this IMethodSymbol method) =>
        method.DeclaringSyntaxReferences.IsEmpty
        && method.ContainingType.ToDisplayString()
            is "System.Linq.Enumerable" or "System.Linq.ImmutableArrayExtensions";

    public static IOperation? Argument(this IInvocationOperation call, string parameter) =>
        call.Arguments.FirstOrDefault(argument => argument.Parameter?.Name == parameter)?.Value;

    /// <summary>The value of a constant that is an integer, an enum's member or a truth value.</summary>
    public static long? Constant(this IOperation operation) => operation.ConstantValue.Value switch
    {
        bool truth => truth ? 1 : 0,
        sbyte or byte or short or ushort or int or uint or long => Convert.ToInt64(operation.ConstantValue.Value, null),
        _ => null,
    };

    /// <summary>The length of a collection that is written out item by item.</summary>
    public static int? WrittenLength(this IOperation collection) => collection switch
    {
        ICollectionExpressionOperation { ConstructMethod: null, Elements: var items }
            when !items.Any(item => item is ISpreadOperation) => items.Length,
        IArrayCreationOperation { DimensionSizes.Length: 1, Initializer: { } items } => items.ElementValues.Length,
        _ => null,
    };

    /// <summary>The places that an operation assigns to.</summary>
    public static IEnumerable<IOperation> AssignedPlaces(this IOperation operation) => operation switch
    {
        IAssignmentOperation assignment => Leaves(assignment.Target),
        IIncrementOrDecrementOperation step => [step.Target],
        _ => [],
    };

    /// <summary>The variable that a pattern declares.</summary>
    public static ISymbol? Declared(this IOperation operation) => operation switch
    {
        IDeclarationPatternOperation pattern => pattern.DeclaredSymbol,
        IRecursivePatternOperation pattern => pattern.DeclaredSymbol,
        IListPatternOperation pattern => pattern.DeclaredSymbol,
        _ => null,
    };

    /// <summary>The outermost struct of which a place is a part, or else the place itself.</summary>
    public static IOperation Whole(this IOperation place) =>
        place is IMemberReferenceOperation { Instance: { Type.IsValueType: true } whole } ? whole.Whole() : place;

    /// <summary>All that a block evaluates, in order.</summary>
    public static IEnumerable<IOperation> Steps(this BasicBlock block) =>
        block.BranchValue is { } last ? block.Operations.Append(last) : block.Operations;

    public static IEnumerable<IOperation> Ancestors(this IOperation operation)
    {
        for (var outer = operation.Parent; outer is not null; outer = outer.Parent) yield return outer;
    }

    static IEnumerable<IOperation> Leaves(IOperation target) => target switch
    {
        IDeclarationExpressionOperation declaration => Leaves(declaration.Expression),
        ITupleOperation tuple => tuple.Elements.SelectMany(Leaves),
        _ => [target],
    };
}
