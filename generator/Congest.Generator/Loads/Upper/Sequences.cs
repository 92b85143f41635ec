using Congest.Generator.Analyzers;
using Congest.Generator.Parsing;

namespace Congest.Generator.Loads;

/// <summary>Knows which collections hold each port once, and what LINQ makes of a collection.</summary>
static class Sequences
{
    // These give no item more often than they were given it.
    static readonly HashSet<string> Filters =
    [
        "Where", "Skip", "SkipLast", "SkipWhile", "TakeWhile", "Reverse", "Order", "OrderDescending", "OrderBy",
        "OrderByDescending", "ThenBy", "ThenByDescending", "Distinct", "DistinctBy", "Except", "Intersect", "Shuffle",
        "AsEnumerable", "Take", "TakeLast",
    ];

    public static Sequence? Of(EvaluatedCall call)
    {
        var method = call.Operation.TargetMethod;
        if (method.Name == "In" && method.ContainingType.IsPortList()) return Sequence.DistinctPorts;
        if (call.Operation.IsLoopStep("GetEnumerator")) return call.Operation.Instance is null ? null : Source(call);
        if (!method.IsStatic || !method.IsLinq()) return null;

        var limit = call["count"] is Number count ? Sequence.Bounded(count.Amount) : Sequence.Unbounded;
        if (method.Name is "Range" or "Repeat") return new(limit, Sequence.Unbounded);
        if (!method.IsExtensionMethod) return null;

        var source = Source(call);
        return method.Name switch
        {
            "Take" or "TakeLast" => source with { Length = Math.Min(source.Length, limit) },
            "ToList" or "ToArray" => source with { CanChange = true },
            "Select" or "Index" => source with { Watched = Sequence.Unbounded },
            _ => Filters.Contains(method.Name) ? source : null,
        };
    }

    static Sequence Source(EvaluatedCall call)
    {
        var operation = call.Operation;
        var source = operation.Instance
            ?? operation.Arguments.First(argument => argument.Parameter?.Ordinal == 0).Value;
        var type = source.Unwrapped().Type;
        return type.IsPortList() || type.IsCongest("PortSet")
            ? Sequence.DistinctPorts
            : call.Receiver as Sequence ?? Sequence.Any;
    }
}
