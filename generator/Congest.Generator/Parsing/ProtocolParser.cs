using Congest.Generator.Diagnostics;
using Congest.Generator.Model;
using Microsoft.CodeAnalysis;

namespace Congest.Generator.Parsing;

/// <summary>Turns a protocol class into its model.</summary>
static class ProtocolParser
{
    public static Parsed<ProtocolModel> Parse(
        INamedTypeSymbol type, Compilation compilation, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        List<Problem> problems = [];
        if (type.TypeKind != TypeKind.Class || !ClassChecks.CanDerive(type, problems)) return new(null, new(problems));

        var attribute = type.Attribute(Known.Protocol)!;
        var words = ParseBudget(attribute, problems);
        problems.AddRange(Variants.Faults(type, attribute));
        var handlers = new HandlerParser(type, problems);
        var state = new StateParser(type, problems);
        var model = new ProtocolModel(
            Declarations.Of(type),
            words ?? Width.LargestBudget,
            attribute.Argument("FillRounds") is true,
            new MessageParser(type, compilation, problems, cancellation)
                .Parse(handlers.MessageHandlers(), words, isLocal: type.Variant() == Variant.Local),
            state.Inputs(),
            state.Outputs())
        {
            Variant = type.Variant() is var variant and >= 0 and <= Variant.Local ? variant : default,
            KnowsNeighbours = type.KnowsNeighbours(),
            OnStart = handlers.Hook(Known.OnStart),
            OnWake = handlers.Hook(Known.OnWake),
            OnRoundEnd = handlers.Hook(Known.OnRoundEnd),
            HasProgram = InboxParser.HasProgram(type),
            UsesExchange = InboxParser.UsesExchange(type, cancellation),
            Program = handlers.Program(),
            CanBeSealed = !type.IsAbstract && !type.GetMembers().Any(IsForSubclasses),
            HasRequiredMembers = type.GetMembers()
                .Any(member => member is IFieldSymbol { IsRequired: true } or IPropertySymbol { IsRequired: true }),
            SeesRuntimeInternals = attribute.AttributeClass!.ContainingAssembly.GivesAccessTo(compilation.Assembly),
            CanRun = ClassChecks.CanRun(type, problems),
        };
        return new(model, new(problems.Distinct()));
    }

    static int? ParseBudget(AttributeData attribute, List<Problem> problems)
    {
        var words = attribute.Argument("Words") as int? ?? Width.DefaultBudget;
        if (words is >= 1 and <= Width.LargestBudget) return words;
        problems.Add(Problem.At(
            attribute.Location()!,
            Rules.BadBudget,
            $"Words = {Problem.Describe(words)}",
            $"A budget is from 1 to {Width.LargestBudget} words; send anything longer over several rounds"));
        return null;
    }

    static bool IsForSubclasses(ISymbol member) =>
        member is { IsImplicitlyDeclared: false, IsOverride: false }
        && (member.IsVirtual || member.DeclaredAccessibility
            is Accessibility.Protected or Accessibility.ProtectedOrInternal or Accessibility.ProtectedAndInternal);
}
