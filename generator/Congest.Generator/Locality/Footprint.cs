using Congest.Generator.Analyzers;
using Congest.Generator.Calls;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Congest.Generator.Locality;

/// <summary>One place where code reaches outside a node.</summary>
sealed record Breach(Location Location, string Culprit, Offence Offence);

/// <summary>A member that code uses, or a type of which it handles a value.</summary>
readonly record struct Use(ISymbol Symbol, Location Location);

/// <summary>What a piece of code does by itself, and what else it may cause to run.</summary>
sealed class Footprint
{
    public List<Breach> Breaches { get; } = [];

    public List<Use> Uses { get; } = [];

    public static Footprint Of(IEnumerable<IOperation> code, Rulebook rules)
    {
        var footprint = new Footprint();
        foreach (var block in code)
        {
            // Innermost first, so that an error points at the cause and not at an expression around it.
            var (pending, operations) = (new Stack<IOperation>([block]), new Stack<IOperation>());
            while (pending.Count > 0)
            {
                var operation = pending.Pop();
                if (operation.ConstantValue.HasValue || operation is IDiscardOperation) continue;
                operations.Push(operation);
                foreach (var child in operation.ChildOperations) pending.Push(child);
            }

            foreach (var operation in operations) footprint.Add(operation, block.Syntax, rules);
        }

        return footprint;
    }

    public static Footprint OfValue(ITypeSymbol type, Location location)
    {
        var footprint = new Footprint();
        footprint.AddType(type, location);
        return footprint;
    }

    public void AddType(ITypeSymbol? type, Location location)
    {
        if (type is IArrayTypeSymbol array) AddType(array.ElementType, location);
        if (type is not INamedTypeSymbol named) return;
        if (!named.DeclaringSyntaxReferences.IsEmpty) Uses.Add(new(named.OriginalDefinition, location));
        foreach (var argument in named.TypeArguments) AddType(argument, location);
    }

    void Add(IOperation operation, SyntaxNode block, Rulebook rules)
    {
        var location = operation.Head();
        foreach (var member in operation.Uses())
        {
            if (rules.Judge(member) is { } offence) Report(operation, member.Title(), offence);
            else if (!IsDeclaredIn(block, member)) Uses.Add(new(member.OriginalDefinition, location));
            foreach (var argument in (member as IMethodSymbol)?.TypeArguments ?? []) AddType(argument, location);
            AddType(member.ContainingType, location);
        }

        if (rules.Judge(operation) is var (culprit, fault)) Report(operation, culprit, fault);
        AddType(operation.Type, location);
    }

    // One error for each expression: network.Ids.Map(...) is one mistake, and not three.
    void Report(IOperation operation, string culprit, Offence offence)
    {
        if (operation is IAwaitOperation) Breaches.RemoveAll(inner => inner.Offence == Offence.Process && Holds(inner));
        if (!Breaches.Exists(inner => inner.Offence == offence && Holds(inner)))
            Breaches.Add(new(operation.Head(), culprit, offence));

        bool Holds(Breach inner) => operation.Syntax.Span.Contains(inner.Location.SourceSpan);
    }

    // A local function inside the block is read as part of it.
    static bool IsDeclaredIn(SyntaxNode block, ISymbol member) =>
        member is IMethodSymbol { MethodKind: MethodKind.LocalFunction, DeclaringSyntaxReferences: [var syntax] }
        && syntax.SyntaxTree == block.SyntaxTree
        && block.Span.Contains(syntax.Span);
}
