using Congest.Generator.Analyzers;
using Congest.Generator.Diagnostics;
using Congest.Generator.Model;
using Congest.Generator.Parsing;
using Microsoft.CodeAnalysis;

namespace Congest.Generator.Loads;

/// <summary>A method that the engine calls for each message of one type.</summary>
sealed record Receiver(IMethodSymbol Method, MessageKind Message, bool IsOnePerRound);

/// <summary>What a protocol declares: its budget, its messages and its handlers.</summary>
sealed class ProtocolFacts
{
    readonly Dictionary<ITypeSymbol, MessageKind> messages = new(SymbolEqualityComparer.Default);

    ProtocolFacts(INamedTypeSymbol type) => Type = type;

    public INamedTypeSymbol Type { get; }

    public Width Budget => Width.Budget(Setting("Words") as int? ?? Width.DefaultBudget);

    public bool FillsRounds => Setting("FillRounds") is true;

    public bool IsClique => Type.Variant() == Variant.CongestedClique;

    public IReadOnlyCollection<MessageKind> Messages => messages.Values;

    public List<Receiver> Receivers { get; } = [];

    /// <summary>Null if the protocol has no budget, or a fault that leaves the width of some message unknown.</summary>
    public static ProtocolFacts? Of(INamedTypeSymbol type, Compilation compilation, CancellationToken cancellation)
    {
        var facts = new ProtocolFacts(type);
        if (type.Variant() == Variant.Local || facts.Budget.Words is < 1 or > Width.LargestBudget) return null;

        List<Problem> problems = [];
        var handlers = new HandlerParser(type, problems).MessageHandlers();
        var inboxes = InboxParser.Parse(type, compilation, problems, cancellation);
        var named = MessageParser.InTagOrder(type, handlers, inboxes).ToList();
        var tag = new Width(0, Width.TagBits(named.Count));
        foreach (var (message, _) in named)
        {
            var shape = ShapeParser.Measure(message, compilation);
            if (!shape.IsValid || !(shape.Width + tag).FitsIn(facts.Budget)) return null;
            facts.messages[message] = new(
                message.Name, facts.messages.Count, shape.Width + tag, shape.LeastWidth + tag);
        }

        foreach (var (parameter, _) in handlers)
        {
            var method = (IMethodSymbol)parameter.ContainingSymbol;
            facts.Receivers.Add(new(method, facts.messages[parameter.Type], HandlerParser.IsOnePerRound(method)));
        }

        return problems.Count == 0 ? facts : null;
    }

    public MessageKind? Message(ITypeSymbol type) => messages.TryGetValue(type, out var kind) ? kind : null;

    /// <summary>What a method sends or queues, if it is one of the generated sends or an exchange.</summary>
    public MessageKind? MessageSentBy(IMethodSymbol method) =>
        (ClassChecks.Sends.Contains(method.Name) && method.IsGenerated()) || IsExchange(method)
            ? Message(method.Parameters.First(parameter => parameter.Name == "message").Type)
            : null;

    public static bool IsExchange(IMethodSymbol method) =>
        method.Name == InboxParser.Exchange && method.ContainingType.IsNodeBase();

    /// <summary>The method with an attribute such as [OnStart].</summary>
    public IMethodSymbol? Hook(string attribute) =>
        Type.GetMembers().OfType<IMethodSymbol>().FirstOrDefault(method => method.Has(attribute));

    public bool Declares(ISymbol member) =>
        !member.IsStatic && member.ContainingType?.OriginalDefinition.Is(Type) == true;

    object? Setting(string name) => Type.Attribute(Known.Protocol)!.Argument(name);
}
