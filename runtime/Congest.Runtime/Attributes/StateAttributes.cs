namespace Congest;

/// <summary>Marks what a node knows when the protocol starts. It becomes a parameter of <c>Run</c>.</summary>
[AttributeUsage(AttributeTargets.Field | AttributeTargets.Property)]
public sealed class InputAttribute : Attribute;

/// <summary>Marks what a node knows when the protocol has ended. It becomes a property of the result.</summary>
[AttributeUsage(AttributeTargets.Field | AttributeTargets.Property)]
public sealed class OutputAttribute : Attribute;

/// <summary>
/// Marks a delegate parameter that nodes will call. Its argument must be a static lambda or method, and is held to
/// the same rules as a protocol's own code.
/// </summary>
[AttributeUsage(AttributeTargets.Parameter)]
public sealed class NodeCodeAttribute : Attribute;
