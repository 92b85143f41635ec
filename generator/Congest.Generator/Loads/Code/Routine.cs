using Congest.Generator.Parsing;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.FlowAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Congest.Generator.Loads;

/// <summary>A method, accessor, local function or lambda of a protocol, and what its own lines do.</summary>
/// <param name="symbol">Null for code that is no function, such as a field's initializer.</param>
/// <param name="body">Its code.</param>
/// <param name="parent">The routine in which it is written.</param>
sealed class Routine(IMethodSymbol? symbol, IOperation body, Routine? parent)
{
    ControlFlowGraph? graph;

    public IMethodSymbol? Symbol => symbol;

    public Routine? Parent => parent;

    /// <summary>Why the analysis cannot tell when it runs, as in "is in a lambda". Null if only calls run it.</summary>
    public string? Detachment { get; set; }

    public HashSet<IMethodSymbol> Callees { get; } = new(SymbolEqualityComparer.Default);

    public HashSet<Variable> Writes { get; } = [];

    public List<SendSite> Sends { get; } = [];

    public bool Awaits { get; set; }

    public bool SetsAlarm { get; set; }

    public bool ReturnsTask => symbol?.ReturnType.IsCongest("NodeTask") == true;

    /// <summary>Whether it is written, at any depth, in another, whose locals it therefore sees.</summary>
    public bool IsInside(Routine other) => parent is not null && (parent == other || parent.IsInside(other));

    public ControlFlowGraph Graph(CancellationToken cancellation) => graph ??= body switch
    {
        IMethodBodyOperation method => ControlFlowGraph.Create(method, cancellation),
        IBlockOperation getter => ControlFlowGraph.Create(getter, cancellation),
        _ => parent!.Graph(cancellation).GetLocalFunctionControlFlowGraph(symbol!, cancellation),
    };
}
