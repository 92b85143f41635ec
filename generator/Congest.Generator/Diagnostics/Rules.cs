using Microsoft.CodeAnalysis;
using static Microsoft.CodeAnalysis.DiagnosticSeverity;

namespace Congest.Generator.Diagnostics;

/// <summary>Every diagnostic. Each has a section in docs/diagnostics.md.</summary>
static class Rules
{
    const string Category = "Congest";
    static readonly string Help = Manual.Address + "#";

    // The generator's errors cannot be silenced, which also makes a build stop at them: it never goes on to complain
    // about each use of what could not be generated.
    const string Final = WellKnownDiagnosticTags.NotConfigurable;

    public static readonly DiagnosticDescriptor TooWide = new(
        "CG0001", "Message is wider than the budget", "{0} needs {1}, but {2} allows {3} ({4}). {5}.",
        Category, Error, true, helpLinkUri: Help + "cg0001", customTags: Final);

    public static readonly DiagnosticDescriptor Unbounded = new(
        "CG0002", "Field has no bounded width", "'{0}' has the type '{1}', which has no bounded width. {2}.",
        Category, Error, true, helpLinkUri: Help + "cg0002", customTags: Final);

    public static readonly DiagnosticDescriptor NotPartial = new(
        "CG0003", "Protocol class is not partial",
        "'{0}' must be partial, so that the generator can add to the protocol '{1}'. Add the 'partial' modifier.",
        Category, Error, true, helpLinkUri: Help + "cg0003", customTags: Final);

    public static readonly DiagnosticDescriptor NoHandler = new(
        "CG0004", "Message is sent but has no handler", "'{0}' sends '{1}' but has no handler for it. {2}.",
        Category, Error, true, helpLinkUri: Help + "cg0004");

    public static readonly DiagnosticDescriptor NotLocal = new(
        "CG0005", "Node code reaches outside the node", "{0}. {1}.",
        Category, Error, true, helpLinkUri: Help + "cg0005");

    public static readonly DiagnosticDescriptor BadHandler = new(
        "CG0006", "Handler has the wrong signature", "'{0}' cannot be {1}: {2}. Declare it as '{3}'.",
        Category, Error, true, helpLinkUri: Help + "cg0006", customTags: Final);

    public static readonly DiagnosticDescriptor DuplicateHandler = new(
        "CG0007", "Two handlers for one event", "'{0}' already handles {1}. Merge the two handlers into one.",
        Category, Error, true, helpLinkUri: Help + "cg0007", customTags: Final);

    public static readonly DiagnosticDescriptor Recursive = new(
        "CG0008", "Message contains itself",
        "'{0}' makes '{1}' contain itself, so it has no bounded width. Send the parts one by one with Enqueue.",
        Category, Error, true, helpLinkUri: Help + "cg0008", customTags: Final);

    public static readonly DiagnosticDescriptor BadBits = new(
        "CG0009", "[Bits] or [Words] does not suit the field", "[{0}] does not suit '{1}': {2}. {3}.",
        Category, Error, true, helpLinkUri: Help + "cg0009", customTags: Final);

    public static readonly DiagnosticDescriptor BadBudget = new(
        "CG0010", "Budget is out of range", "{0} is out of range. {1}.",
        Category, Error, true, helpLinkUri: Help + "cg0010", customTags: Final);

    public static readonly DiagnosticDescriptor BadType = new(
        "CG0011", "Type cannot be a protocol or a message", "'{0}' cannot be a {1}: {2}. {3}.",
        Category, Error, true, helpLinkUri: Help + "cg0011", customTags: Final);

    public static readonly DiagnosticDescriptor BadState = new(
        "CG0012", "Member cannot be an input or an output", "'{0}' cannot be an [{1}]: {2}. {3}.",
        Category, Error, true, helpLinkUri: Help + "cg0012", customTags: Final);

    public static readonly DiagnosticDescriptor NameTaken = new(
        "CG0013", "Name is taken", "'{0}' clashes with {1}. Rename it.",
        Category, Error, true, helpLinkUri: Help + "cg0013", customTags: Final);

    public static readonly DiagnosticDescriptor Unreachable = new(
        "CG0014", "Field cannot be packed", "Generated code cannot read '{0}'. {1}.",
        Category, Error, true, helpLinkUri: Help + "cg0014", customTags: Final);

    public static readonly DiagnosticDescriptor StrayAttribute = new(
        "CG0015", "Attribute has no effect here", "[{0}] has no effect on '{1}'. {2}.",
        Category, Error, true, helpLinkUri: Help + "cg0015");

    public static readonly DiagnosticDescriptor GeneratedOnly = new(
        "CG0016", "Only generated code may do this",
        "Only generated code may {0}, since the compiler could not prove the widths. {1}.",
        Category, Error, true, helpLinkUri: Help + "cg0016");

    public static readonly DiagnosticDescriptor NotAwaited = new(
        "CG0017", "NodeTask is not awaited by a program", "{0}. {1}.",
        Category, Error, true, helpLinkUri: Help + "cg0017");

    public static readonly DiagnosticDescriptor Observes = new(
        "CG0018", "Algorithm looks at the network from outside", "{0}. {1}.",
        Category, Error, true, helpLinkUri: Help + "cg0018");

    public static readonly DiagnosticDescriptor NullPort = new(
        "CG0019", "Port may be null",
        "'{0}' is a 'Port?', and a message needs a port. Write 'if ({0} is {{ }} port) {1}(port, ...)'.",
        Category, Error, true, helpLinkUri: Help + "cg0019");

    public static readonly DiagnosticDescriptor BadModel = new(
        "CG0020", "Protocol breaks its model", "{0}. {1}.",
        Category, Error, true, helpLinkUri: Help + "cg0020");

    public static readonly DiagnosticDescriptor EdgeIsFull = new(
        "CG0021", "Send cannot succeed", "{0}. {1}.",
        Category, Error, true, helpLinkUri: Help + "cg0021");

    public static readonly DiagnosticDescriptor LoadGrows = new(
        "CG0022", "Edge carries too much on a large graph", "{0}. {1}.",
        Category, Warning, true, helpLinkUri: Help + "cg0022");

    public static readonly DiagnosticDescriptor LoadNotProved = new(
        "CG0023", "Load on an edge is not proved to fit", "{0}. {1}.",
        Category, Info, true, helpLinkUri: Help + "cg0023");

    public static readonly DiagnosticDescriptor InputChanged = new(
        "CG0024", "Protocol writes into its input",
        "'{0}' writes into '{1}', which is its caller's own object, so later steps will see the change. "
        + "Work on a copy, or mark it [Input, Output] if that is meant.",
        Category, Warning, true, helpLinkUri: Help + "cg0024");

    public static readonly DiagnosticDescriptor UnseenFunction = new(
        "CG0025", "Nodes are given a function that cannot be checked",
        "Nodes are given functions from '{0}', and the compiler cannot see whether those keep to their node. "
        + "Make them here, or take each as a [NodeCode] parameter.",
        Category, Warning, true, helpLinkUri: Help + "cg0025");
}
