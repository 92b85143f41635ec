using Congest.Generator.Diagnostics;
using Congest.Generator.Model;
using Microsoft.CodeAnalysis;

namespace Congest.Generator.Parsing;

/// <summary>Lists a protocol's messages in the order of their tags, and holds each to the budget.</summary>
sealed class MessageParser(
    INamedTypeSymbol protocol, Compilation compilation, List<Problem> problems, CancellationToken cancellation)
{
    public EquatableArray<MessageModel> Parse(List<MessageHandler> handlers, int? budget, bool isLocal)
    {
        var inboxes = InboxParser.Parse(protocol, compilation, problems, cancellation);
        var messages = InTagOrder(protocol, handlers, inboxes).Where(IsVisible).ToList();
        var tag = new Width(0, Width.TagBits(messages.Count));
        return new(messages.Select(message =>
        {
            cancellation.ThrowIfCancellationRequested();
            var site = new Site(message.Type.Name, message.Location) { CodecHome = protocol, HasBudget = !isLocal };
            var shape = new ShapeParser(compilation, problems).Parse(message.Type, site);
            if (!isLocal && budget is { } words && shape.IsValid && !(shape.Width + tag).FitsIn(Width.Budget(words)))
                problems.Add(TooWide(message.Type, message.Location, shape, tag, words));
            return new MessageModel(
                message.Type.Name,
                shape,
                handlers.Find(found => found.Message.Type.Is(message.Type))?.Handler,
                inboxes.Exists(found => found.Type.Is(message.Type)));
        }));
    }

    /// <summary>The nested messages, then those that a handler takes, then those that an inbox names.</summary>
    public static IEnumerable<NamedMessage> InTagOrder(
        INamedTypeSymbol protocol, List<MessageHandler> handlers, List<NamedMessage> inboxes) => protocol
        .GetTypeMembers()
        .Where(type => type is { TypeKind: TypeKind.Struct, Arity: 0 } && type.Has(Known.Message))
        .OrderBy(type => protocol.GetMembers().IndexOf(type))
        .Select(type => new NamedMessage(type, type.Locations[0]))
        .Concat(handlers.Select(handler => new NamedMessage(handler.Message.Type, handler.Message.Locations[0])))
        .Concat(inboxes)
        .GroupBy(message => (ISymbol)message.Type, SymbolEqualityComparer.Default)
        .Select(mentions => mentions.First());

    bool IsVisible(NamedMessage message)
    {
        if (message.Type.FileLocalPart() is not { } hidden) return true;
        problems.Add(ShapeParser.FileLocal(hidden, message.Location));
        return false;
    }

    Problem TooWide(ITypeSymbol message, Location location, Shape shape, Width tag, int words)
    {
        var width = shape.Width + tag;
        var needed = width.WordsNeeded(Width.Budget(words).Bits);
        var canRaise = needed <= Width.LargestBudget;
        var flagRule = needed > width.Words
            ? "Two of the 16 bits are kept for termination, and each further 8 cost a word. "
            : "";
        var advice = canRaise
            ? $"Send it over two rounds, or declare [Protocol(Words = {needed})]"
            : $"Send it over several rounds: no budget is above {Width.LargestBudget} words";
        var problem = Problem.At(
            location,
            Rules.TooWide,
            $"Message '{Problem.Describe(message)}'",
            width,
            $"'{protocol.Name}'",
            new Width(words, Width.FlagBits),
            string.Join(", ", Advice.Sum(shape, message.Name).Append($"tag {tag}")),
            flagRule + advice);
        var attribute = Place.Of(protocol.Attribute(Known.Protocol)!.Location()!);
        return canRaise ? problem with { Mend = new(attribute, MendKeys.Words, Problem.Describe(needed)) } : problem;
    }
}
