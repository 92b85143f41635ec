using Microsoft.CodeAnalysis;

namespace Congest.Generator.Parsing;

/// <summary>
/// One piece of a struct's state: a field, or the property or parameter for which the compiler made one.
/// </summary>
sealed record StoredMember(ISymbol Symbol, ITypeSymbol Type, AttributeData? Bits)
{
    public string Name => Symbol.Name;

    public static List<StoredMember> Of(INamedTypeSymbol type)
    {
        List<StoredMember> members = [];
        foreach (var member in type.GetMembers().Where(member => !member.IsStatic))
        {
            if (member is IEventSymbol handlers) members.Add(new(handlers, handlers.Type, null));
            if (member is not IFieldSymbol field) continue;
            var symbol = AuthorsSymbol(type, field);
            var bits = field.Attribute(Known.Bits) ?? symbol.Attribute(Known.Bits) ?? Parameters(type, symbol.Name)
                .Select(parameter => parameter.Attribute(Known.Bits)).FirstOrDefault(found => found is not null);
            members.Add(new(symbol, field.Type, bits));
        }

        return members;
    }

    /// <summary>Whether a constructor's parameter stands for a member, as <c>depth</c> does for <c>Depth</c>.</summary>
    public static bool NamesMatch(string parameter, string member) =>
        string.Equals(parameter.TrimStart('_'), member.TrimStart('_'), StringComparison.OrdinalIgnoreCase);

    public bool CanBeRead(Func<ISymbol, bool> isAccessible) => Symbol switch
    {
        IPropertySymbol property =>
            property is { GetMethod: { } getter, ExplicitInterfaceImplementations: [] } && isAccessible(getter),
        IFieldSymbol field => field.CanBeReferencedByName && isAccessible(field),
        _ => false,
    };

    public bool CanBeSet(Func<ISymbol, bool> isAccessible) => Symbol switch
    {
        IPropertySymbol property => property.SetMethod is { } setter && isAccessible(setter),
        IFieldSymbol field => !field.IsReadOnly && isAccessible(field),
        _ => false,
    };

    // Fields read from another assembly are not linked to their properties, but are named "<Property>...".
    static ISymbol AuthorsSymbol(INamedTypeSymbol type, IFieldSymbol field)
    {
        if (field.AssociatedSymbol is { } associated) return associated;
        var end = field.Name.IndexOf('>');
        if (end < 1) return field;
        var name = field.Name.Substring(1, end - 1);
        return type.GetMembers(name).OfType<IPropertySymbol>().FirstOrDefault()
            ?? Parameters(type, name).FirstOrDefault<ISymbol>()
            ?? field;
    }

    static IEnumerable<IParameterSymbol> Parameters(INamedTypeSymbol type, string member) => type.InstanceConstructors
        .SelectMany(constructor => constructor.Parameters)
        .Where(parameter => NamesMatch(parameter.Name, member))
        .OrderBy(parameter => parameter.Name != member);
}
