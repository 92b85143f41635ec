using System.Collections.Immutable;
using System.Globalization;
using Congest.Generator.Model;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace Congest.Generator.Diagnostics;

/// <summary>A diagnostic as plain data, which keeps no syntax tree alive.</summary>
sealed record Problem(DiagnosticDescriptor Rule, Place Place, EquatableArray<string> Arguments)
{
    /// <summary>The mend that a code fix can make, if there is an obvious one.</summary>
    public Mend? Mend { get; init; }

    public static Problem At(Location location, DiagnosticDescriptor rule, params object[] arguments) =>
        new(rule, Place.Of(location), new(arguments.Select(Describe)));

    public static Problem At(ISymbol symbol, DiagnosticDescriptor rule, params object[] arguments) =>
        At(symbol.Locations.FirstOrDefault() ?? Location.None, rule, arguments);

    public static string Describe(object argument) => argument switch
    {
        ITypeSymbol type => type.ToDisplayString(SymbolDisplayFormat.MinimallyQualifiedFormat),
        ISymbol symbol => symbol.Name,
        _ => Convert.ToString(argument, CultureInfo.InvariantCulture),
    };

    public Diagnostic ToDiagnostic() => Diagnostic.Create(
        Rule,
        Place.ToLocation(),
        Mend is null ? null : [Mend.Target.ToLocation()],
        Mend is null ? null : ImmutableDictionary<string, string?>.Empty.Add(Mend.Key, Mend.Value),
        [.. Arguments]);
}

/// <summary>A value for a code fix, and the declaration to which it applies.</summary>
sealed record Mend(Place Target, string Key, string Value);

readonly record struct Place(string? Path, TextSpan Span, LinePositionSpan Lines)
{
    public static Place Of(Location location) =>
        new(location.SourceTree?.FilePath, location.SourceSpan, location.GetLineSpan().Span);

    public Location ToLocation() => Path is null ? Location.None : Location.Create(Path, Span, Lines);
}
