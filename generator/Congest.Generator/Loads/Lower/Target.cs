using Congest.Generator.Analyzers;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Congest.Generator.Loads;

/// <summary>
/// Names the ports by which a send goes. Two equal targets are the same ports until the root is written.
/// </summary>
/// <param name="Root">The variable that they depend on, if any.</param>
/// <param name="Path">How they are got from it.</param>
/// <param name="IsOnePort">Whether it is surely one edge of the graph. If not, it is a set, which may be empty.</param>
sealed record Target(Variable? Root, string Path, bool IsOnePort)
{
    public static readonly Target AllPorts = new(null, "all", IsOnePort: false);
    public static readonly Target SomePort = new(new Variable(null), "", IsOnePort: true);

    /// <summary>Null if the ports may differ from one time to the next, for all that the analysis can see.</summary>
    public static Target? OfSend(IInvocationOperation send, NodeCode code)
    {
        if (send.Argument("to") is { } set) return Of(set, code)?.AsSet("in");
        if (send.Argument("except") is { } skipped) return Of(skipped, code)?.AsSet("but");
        if ((send.Argument("port") ?? send.Argument("id")) is not { } port) return AllPorts;

        // In the clique a port may be a link that SendAll does not use.
        return code.Protocol.IsClique ? Of(port, code)?.AsSet("link") : Of(port, code);
    }

    public static Target? Of(IOperation ports, NodeCode code)
    {
        ports = ports.Unwrapped();
        if (code.VariableOf(ports) is { } variable) return new(variable, "", IsOnePort: !variable.IsVolatile);
        if (ports.Nullable("Value") is { } wrapped) return Of(wrapped, code);
        if (ports.PortIndex() is { } index)
            return index.Constant() is { } fixedIndex
                ? new(null, $"[{fixedIndex}]", true)
                : Of(index, code)?.Then("[]");
        if (ports.IsInherited("Ports") || ports.IsInherited("Id")) return new(null, ports.Target()!.Name, false);
        if (ports is not IMemberReferenceOperation { Instance: { } instance, Member: var member } reference)
            return null;
        if (reference is IPropertyReferenceOperation { Arguments: [var argument] })
            return argument.Value.Constant() is { } place ? Of(instance, code)?.AsSet($"[{place}]") : null;

        // A getter nearly always gives the same ports again. That is enough for a warning, but not for an error.
        if (code.Protocol.Declares(member)) return new(null, member.Name, IsOnePort: false);
        var isPartOfValue = member is IFieldSymbol && instance.Type is { IsValueType: true };
        return isPartOfValue ? Of(instance, code)?.Then(member.Name) : Of(instance, code)?.AsSet(member.Name);
    }

    public Target Then(string step) => this with { Path = $"{Path}.{step}" };

    public Target AsSet(string step) => Then(step) with { IsOnePort = false };

    /// <summary>The same ports in the terms of a caller, who passed an argument for the root.</summary>
    public Target Through(Target argument) => new(argument.Root, argument.Path + Path, IsOnePort && argument.IsOnePort);
}
