using Congest.Generator.Analyzers;
using Congest.Generator.Parsing;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.FlowAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Congest.Generator.Loads;

/// <summary>What the source of a loop says about the number of its turns.</summary>
static class Loops
{
    /// <summary>The loop that starts with a block.</summary>
    public static ILoopOperation? At(BasicBlock head, NodeCode code) =>
        head.Steps().FirstOrDefault() is { } first ? Around(first.Syntax, code).FirstOrDefault() : null;

    /// <summary>The loops around a piece of syntax, innermost first.</summary>
    public static IEnumerable<ILoopOperation> Around(SyntaxNode syntax, NodeCode code) =>
        syntax.Ancestors().Where(code.Loops.ContainsKey).Select(outer => code.Loops[outer]);

    public static Location Keyword(ILoopOperation loop) => loop.Syntax.GetFirstToken().GetLocation();

    public static bool IsOverAllPorts(ILoopOperation loop) =>
        loop is IForEachLoopOperation each && each.Collection.Unwrapped().IsInherited("Ports");

    /// <summary>The ports of a loop over all of them, or over a set.</summary>
    public static Target? PortsOf(IForEachLoopOperation loop, NodeCode code)
    {
        if (IsOverAllPorts(loop)) return Target.AllPorts;
        var collection = loop.Collection.Unwrapped();
        var holdsEachOnce = collection.Type.IsCongest("PortSet") || collection.Target()?.Name == "AllIds";
        return holdsEachOnce ? Target.Of(collection, code)?.AsSet("in") : null;
    }

    /// <summary>The most turns that a loop can have, or null if it has as many as the data asks for.</summary>
    public static long? MostTurns(ILoopOperation loop) => loop switch
    {
        // One that can be left early may be left in any turn.
        _ when loop.Body.Descendants().Any(inner => Leaves(inner, loop)) => 1,
        IForEachLoopOperation each => Length(each.Collection.Unwrapped()),
        IForLoopOperation counted when Count(counted) is { } turns => turns,

        // A number in the condition may well be a limit, but there is no telling which.
        IForLoopOperation { Condition: { } condition } => MentionsLimit(condition) ? 1 : null,
        IWhileLoopOperation { Condition: { } condition } => MentionsLimit(condition) ? 1 : null,
        _ => null,
    };

    static bool Leaves(IOperation inner, ILoopOperation loop) => inner switch
    {
        IBranchOperation { BranchKind: BranchKind.Break } jump => jump.Target.Is(loop.ExitLabel),
        IBranchOperation { BranchKind: BranchKind.GoTo } => true,
        IReturnOperation => inner.Syntax is ReturnStatementSyntax,
        _ => false,
    };

    static long? Length(IOperation collection)
    {
        if (collection is not IInvocationOperation call || !call.TargetMethod.IsLinq())
            return collection.WrittenLength();
        if (call.TargetMethod.Name is "Take" or "TakeLast" or "Range" or "Repeat"
            && call.Argument("count") is { } count)
            return count.Constant() ?? (MentionsLimit(count) ? 1 : null);
        return call.Arguments is [var source, ..] ? Length(source.Value.Unwrapped()) : null;
    }

    // for (var i = a; i < b; i++), and the same downwards or with the bound included.
    static long? Count(IForLoopOperation loop)
    {
        if (loop is not
            {
                Before: [IVariableDeclarationGroupOperation { Declarations: [{ Declarators: [var counter] }] }],
                Condition: IBinaryOperation { LeftOperand: ILocalReferenceOperation tested } condition,
                AtLoopBottom: [IExpressionStatementOperation { Operation: IIncrementOrDecrementOperation }],
            } || !tested.Local.Is(counter.Symbol))
            return null;
        var distance = condition.RightOperand.Constant() - counter.Initializer?.Value.Constant();
        return condition.OperatorKind switch
        {
            BinaryOperatorKind.LessThan => distance,
            BinaryOperatorKind.LessThanOrEqual => distance + 1,
            BinaryOperatorKind.GreaterThan => -distance,
            BinaryOperatorKind.GreaterThanOrEqual => 1 - distance,
            _ => null,
        };
    }

    static bool MentionsLimit(IOperation condition) =>
        condition.DescendantsAndSelf().Any(part => part.Constant() > 1 && IsLimit(part.Parent));

    static bool IsLimit(IOperation? use) => use switch
    {
        IArgumentOperation { Parent: IInvocationOperation { TargetMethod.Name: "Min" } } => true,
        IBinaryOperation { Type.SpecialType: SpecialType.System_Boolean } comparison =>
            comparison.ChildOperations.Any(
                side => side.Unwrapped() is ILocalReferenceOperation or IFieldReferenceOperation),
        _ => false,
    };
}
