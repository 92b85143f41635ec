using System.Reflection;

namespace Congest.Hosting;

/// <summary>One thing that every node puts out.</summary>
sealed record OutputColumn(string Name, OutputKind Kind, Func<int, object?> At);

/// <summary>Reads whatever an algorithm returned, as every MPI rank does, into named columns.</summary>
sealed class NodeOutputs
{
    const string Unnamed = "output";

    static readonly MethodInfo GatherAny =
        typeof(NodeOutputs).GetMethod(nameof(Gather), BindingFlags.Instance | BindingFlags.NonPublic)!;

    readonly Network network;
    readonly Dictionary<object, Array> gathered = [];

    public NodeOutputs(Network network, object? result, IList<string?>? tupleNames)
    {
        this.network = network;
        if (result is not null && HoldsOutputs(result.GetType())) AddMembers("", result, tupleNames);
        else Add(Unnamed, result, tupleNames, isWhole: true);
        if (Columns.Count == 0) Add(Unnamed, null, null, isWhole: true);
    }

    public List<OutputColumn> Columns { get; } = [];

    /// <summary>Whether a node's output is an object of the columns, and not the only column's value.</summary>
    public bool IsObject => Columns.Count > 1 || IsRecord;

    /// <summary>Whether a node has no record at all, as distinct from one whose members are null.</summary>
    public Func<int, bool> IsAbsent { get; private set; } = _ => false;

    bool IsRecord { get; set; }

    public T[] Of<T>(PerNode<T> values) => gathered.TryGetValue(values, out var known)
        ? (T[])known
        : throw new AppException(
            "Read takes a member of the algorithm's result as it is, such as result => result.Depth.",
            ExitStatus.Broken);

    static bool HoldsOutputs(Type type) => OutputTypes.IsGenerated(type)
        || (OutputTypes.KindOf(type) == OutputKind.Record && OutputTypes.MembersOf(type).Any(member =>
            IsPerNode(member.Type) || (OutputTypes.IsImprovised(type) && HoldsOutputs(member.Type))));

    static bool IsPerNode(Type type) => OutputTypes.Is(Nullable.GetUnderlyingType(type) ?? type, typeof(PerNode<>));

    // Of a class that was made for other ends, only the outputs and the plain common knowledge are taken.
    void AddMembers(string prefix, object result, IList<string?>? tupleNames)
    {
        var isImprovised = OutputTypes.IsImprovised(result.GetType());
        var members = OutputTypes.MembersOf(result.GetType(), tupleNames).Where(member => isImprovised
            || IsPerNode(member.Type) || OutputTypes.KindOf(member.Type) < OutputKind.Ports).ToList();
        foreach (var member in members)
        {
            var value = member.Read(result);
            if (value is not null && HoldsOutputs(value.GetType())) AddMembers($"{prefix}{member.Name}.", value, null);
            else Add(prefix + member.Name, value, member.TupleNames, isWhole: prefix == "" && members.Count == 1);
        }
    }

    // Anything but a PerNode is common knowledge, and so every node's output.
    void Add(string name, object? value, IList<string?>? tupleNames, bool isWhole)
    {
        var type = value?.GetType() ?? typeof(string);
        Func<int, object?> at = _ => value;
        if (IsPerNode(type))
        {
            type = type.GenericTypeArguments[0];
            at = ((Array)GatherAny.MakeGenericMethod(type)
                .Invoke(this, BindingFlags.DoNotWrapExceptions, null, [value], null)!).GetValue;
        }

        if (!isWhole || OutputTypes.KindOf(type) != OutputKind.Record)
        {
            Columns.Add(new(name, OutputTypes.KindOf(type), at));
            return;
        }

        (IsRecord, IsAbsent) = (true, node => at(node) is null);
        foreach (var member in OutputTypes.MembersOf(Nullable.GetUnderlyingType(type) ?? type, tupleNames))
        {
            Columns.Add(new(member.Name, OutputTypes.KindOf(member.Type),
                node => at(node) is { } whole ? member.Read(whole) : null));
        }
    }

    // One value for all nodes belongs to no network until it is zipped with something that does.
    T[] Gather<T>(PerNode<T> values) =>
        (T[])(gathered[values] = Observer.Read(network.Ids.Zip(values, static (_, value) => value)));
}
