using System.Diagnostics.CodeAnalysis;
using Congest.Generator.Diagnostics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Congest.Generator.Parsing;

/// <summary>A type that a protocol receives, and the first place that names it.</summary>
sealed record NamedMessage(ITypeSymbol Type, Location Location);

/// <summary>Finds the messages that a program reads from its inbox.</summary>
static class InboxParser
{
    public const string Exchange = "Exchange";

    public static bool HasProgram(INamedTypeSymbol protocol) => protocol.GetMembers().Any(member =>
        member.Has(Known.NodeProgram) || (member as IMethodSymbol)?.ReturnType.IsCongest("NodeTask") == true);

    /// <summary>
    /// Every type that <c>Inbox</c>, <c>AnyMessage</c> or <c>Exchange</c> names. The calls cannot be bound yet, so
    /// their names must do.
    /// </summary>
    [SuppressMessage("MicrosoftCodeAnalysisCorrectness", "RS1030", Justification = "A class may span several files.")]
    public static IEnumerable<NamedMessage> Named(
        INamedTypeSymbol protocol, Compilation compilation, CancellationToken cancellation) =>
        Readers(protocol, cancellation).Select(NamedType).OfType<TypeSyntax>()
            .GroupBy(type => type.SyntaxTree)
            .SelectMany(file => Bind(file, compilation.GetSemanticModel(file.Key), cancellation));

    public static bool UsesExchange(INamedTypeSymbol protocol, CancellationToken cancellation) =>
        Readers(protocol, cancellation).Any(name => name.Identifier.ValueText == Exchange);

    public static List<NamedMessage> Parse(
        INamedTypeSymbol protocol, Compilation compilation, List<Problem> problems, CancellationToken cancellation)
    {
        List<NamedMessage> messages = [];
        foreach (var named in Named(protocol, compilation, cancellation))
        {
            if (messages.Exists(earlier => earlier.Type.Is(named.Type))) continue;
            if (Fault(named.Type, messages) is var (cause, advice))
                problems.Add(Problem.At(named.Location, Rules.BadType, named.Type, "type of inbox", cause, advice));
            if (HandlerParser.CanBeMessage(named.Type)) messages.Add(named);
        }

        return messages;
    }

    static IEnumerable<SimpleNameSyntax> Readers(INamedTypeSymbol protocol, CancellationToken cancellation)
    {
        if (!HasProgram(protocol)) return [];
        var code = protocol.DeclaringSyntaxReferences.SelectMany(part => part.GetSyntax(cancellation).DescendantNodes(
            node => node.Span == part.Span || node is not TypeDeclarationSyntax));
        return code.OfType<SimpleNameSyntax>().Where(name => name.Identifier.ValueText switch
        {
            "Inbox" => name.Arity == 1,
            "AnyMessage" or Exchange => CallOf(name) is not null && !IsAuthorsOwn(name.Identifier.ValueText),
            _ => false,
        });

        // A program may have a procedure of one of these names, and then means that.
        bool IsAuthorsOwn(string name) => !protocol.GetMembers(name).IsEmpty
            || code.OfType<LocalFunctionStatementSyntax>().Any(local => local.Identifier.ValueText == name);
    }

    static InvocationExpressionSyntax? CallOf(SimpleNameSyntax name) =>
        name.Parent is MemberAccessExpressionSyntax { Expression: InstanceExpressionSyntax } access
            ? access.Parent as InvocationExpressionSyntax
            : name.Parent as InvocationExpressionSyntax;

    // The type of any other argument may depend on members that are yet to be generated.
    static TypeSyntax? NamedType(SimpleNameSyntax reader) => reader switch
    {
        GenericNameSyntax generic => generic.TypeArgumentList.Arguments[0],
        { Identifier.ValueText: Exchange } =>
            (FirstArgument(CallOf(reader)!) as ObjectCreationExpressionSyntax)?.Type,
        _ => null,
    };

    static ExpressionSyntax? FirstArgument(InvocationExpressionSyntax call) =>
        call.ArgumentList.Arguments.FirstOrDefault()?.Expression;

    static IEnumerable<NamedMessage> Bind(
        IEnumerable<TypeSyntax> arguments, SemanticModel model, CancellationToken cancellation) =>
        from argument in arguments
        let type = model.GetTypeInfo(argument, cancellation).Type
        where type is { TypeKind: not TypeKind.Error }
        select new NamedMessage(type, argument.GetLocation());

    static (string Cause, string Advice)? Fault(ITypeSymbol type, List<NamedMessage> earlier) => type switch
    {
        _ when HandlerParser.HasMethodTypeParameter(type) =>
            ("the compiler must see which type it is", "Call Inbox with the message's own type, and pass the result"),
        _ when !HandlerParser.CanBeMessage(type) => ("it is not marked [Message]", "Name a [Message] struct"),
        _ when earlier.Find(other => MayCoincide(type, other.Type)) is { } twin =>
            ($"it may be the same type as '{Problem.Describe(twin.Type)}'", "Wrap it in a [Message] of its own"),
        _ => null,
    };

    // An inbox is found by its type when the program runs, and by then the type parameters are known.
    static bool MayCoincide(ITypeSymbol one, ITypeSymbol other) => (one, other) switch
    {
        (ITypeParameterSymbol parameter, _) =>
            other is ITypeParameterSymbol || (CanBePayload(other) && !other.ContainingType.Is(parameter.DeclaringType)),
        (_, ITypeParameterSymbol) => MayCoincide(other, one),
        (INamedTypeSymbol first, INamedTypeSymbol second) => first.OriginalDefinition.Is(second.OriginalDefinition)
            && first.TypeArguments.Zip(second.TypeArguments, MayCoincide).All(may => may),
        _ => false,
    };

    static bool CanBePayload(ITypeSymbol type) =>
        type is INamedTypeSymbol named
        && (named.CanBeExtended() || named.Interfaces.Any(contract => contract.IsCongest("IPayload")));
}
