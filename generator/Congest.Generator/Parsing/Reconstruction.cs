using Congest.Generator.Diagnostics;
using Microsoft.CodeAnalysis;

namespace Congest.Generator.Parsing;

/// <summary>Finds how generated code can take a struct apart and put it together again.</summary>
static class Reconstruction
{
    /// <summary>
    /// The members to pass to a constructor, in its order; the rest are set. Setting comes first, because it runs none
    /// of the author's code. Null if there is no way.
    /// </summary>
    public static List<StoredMember>? Plan(
        INamedTypeSymbol type, List<StoredMember> members, Site site, Compilation compilation, List<Problem> problems)
    {
        if (members.Find(member => !member.CanBeRead(IsAccessible)) is { } hidden)
        {
            return Refuse(hidden, "read", hidden.Symbol is IParameterSymbol
                ? "Keep the parameter in a property, or make the struct a record"
                : "Make it public, or make the struct a partial [Message]");
        }

        var fixedMembers = members.FindAll(member => !member.CanBeSet(IsAccessible));
        if (fixedMembers.Count == 0) return [];
        var constructors = type.InstanceConstructors.Where(IsAccessible);
        foreach (var constructor in constructors.OrderBy(found => found.Parameters.Length))
        {
            var arguments = constructor.Parameters.Select(MemberFor).OfType<StoredMember>().Distinct().ToList();
            if (arguments.Count == constructor.Parameters.Length && fixedMembers.All(arguments.Contains))
                return arguments;
        }

        return Refuse(
            fixedMembers[0],
            "set",
            "Give it an init accessor, or add a constructor whose parameters are named after the read-only members");

        bool IsAccessible(ISymbol symbol) => compilation.IsSymbolAccessibleWithin(symbol, site.CodecHome!);

        StoredMember? MemberFor(IParameterSymbol parameter) => members.Find(member =>
            parameter.RefKind is RefKind.None or RefKind.In
            && StoredMember.NamesMatch(parameter.Name, member.Name)
            && parameter.Type.Is(member.Type));

        List<StoredMember>? Refuse(StoredMember member, string verb, string advice)
        {
            var at = site.Enter(member.Symbol, compilation);
            problems.Add(Problem.At(at.Location, Rules.Unreachable, verb, at.Path, advice));
            return null;
        }
    }
}
