using Congest.Generator.Diagnostics;
using Congest.Generator.Model;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Congest.Generator.Parsing;

/// <summary>
/// Finds a protocol's inputs and outputs, and the names that they get in <c>Run</c> and <c>Result</c>.
/// </summary>
sealed class StateParser(INamedTypeSymbol protocol, List<Problem> problems)
{
    const string Charged = "TerminationCharged";

    public EquatableArray<InputModel> Inputs() => new(
        Members(Known.Input, char.ToLowerInvariant, new()).Select(input => new InputModel(
            input.Member.Name,
            input.Name,
            input.Type.Spelling(),
            input.Type.TypeKind == TypeKind.Delegate,
            input.IsInternal,
            HasInitializer(input.Member))));

    public EquatableArray<OutputModel> Outputs() => new(
        Members(Known.Output, char.ToUpperInvariant, new() { [Charged] = Charged }).Select(output => new OutputModel(
            output.Member.Name, output.Name, output.Type.Spelling(), output.IsInternal)));

    IEnumerable<(ISymbol Member, string Name, ITypeSymbol Type, bool IsInternal)> Members(
        string attribute, Func<char, char> recase, Dictionary<string, string> owners)
    {
        var isInput = attribute == Known.Input;
        var members = protocol.GetMembers().Where(member => member.Has(attribute)).ToList();
        foreach (var member in members)
        {
            var type = (member as IFieldSymbol)?.Type ?? (member as IPropertySymbol)?.Type;
            if (type is null || member.IsImplicitlyDeclared || member.Name == "") continue;
            var bare = BareName(member);
            var name = recase(bare[0]) + bare.Substring(1);

            // Papers use Δ and δ side by side, so such inputs keep their spelling.
            if (isInput && members.Exists(other => BareName(other) == name)) name = bare;
            if (Fault(member, type, isInput) is var (cause, advice))
            {
                problems.Add(Problem.At(member, Rules.BadState, member, Known.Short(attribute), cause, advice));
            }
            else if (owners.TryGetValue(name, out var owner))
            {
                var rival = $"'{owner}', since both would be '{name}' in {(isInput ? "Run" : "Result")}";
                problems.Add(Problem.At(member, Rules.NameTaken, member, rival));
            }
            else
            {
                owners[name] = member.Name;
                yield return (member, name, type, Exposure.Of(type, protocol) == Accessibility.Internal);
            }
        }
    }

    static string BareName(ISymbol member)
    {
        var trimmed = member.Name.TrimStart('_');
        return trimmed is [var first, ..] && char.IsLetter(first) ? trimmed : member.Name;
    }

    (string Cause, string Advice)? Fault(ISymbol member, ITypeSymbol type, bool isInput) => member switch
    {
        { IsStatic: true } => ("it is static or constant, and each node has its own", "Make it an instance member"),
        { CanBeReferencedByName: false } => ("it has no simple name", "Use a plain field or property"),
        IPropertySymbol { SetMethod: null } when isInput && !HasBackingField(member) =>
            ("it cannot be set", "Make it a field or an auto-property"),
        IPropertySymbol { GetMethod: null } when !isInput => ("it cannot be read", "Give it a getter"),
        _ when type.IsRefLikeType || type.TypeKind is TypeKind.Pointer or TypeKind.FunctionPointer =>
            ($"a '{Problem.Describe(type)}' cannot be kept for each node", "Use an array or a plain struct"),
        _ when Exposure.Of(type, protocol) == Accessibility.Private =>
            ($"callers of Run cannot see the type '{Problem.Describe(type)}'", "Make that type internal or public"),
        _ => null,
    };

    // "= null!" only quiets a warning, and offers no value.
    static bool HasInitializer(ISymbol member) => member.DeclaringSyntaxReferences
        .SelectMany(part => part.GetSyntax().ChildNodes().OfType<EqualsValueClauseSyntax>())
        .Any(initializer => initializer.Value is not PostfixUnaryExpressionSyntax
        {
            Operand: LiteralExpressionSyntax or DefaultExpressionSyntax,
        });

    bool HasBackingField(ISymbol property) =>
        protocol.GetMembers().OfType<IFieldSymbol>().Any(field => property.Is(field.AssociatedSymbol));
}
