namespace Congest.Generator.Model;

/// <summary>The runtime's <c>Model</c>, member for member.</summary>
enum Variant { Congest, BroadcastCongest, CongestedClique, Local }

sealed record ProtocolModel(
    TypeDeclaration Declaration,
    int Words,
    bool FillRounds,
    EquatableArray<MessageModel> Messages,
    EquatableArray<InputModel> Inputs,
    EquatableArray<OutputModel> Outputs)
{
    public int TagBits => Width.TagBits(Messages.Count);

    /// <summary>
    /// What a message is called in the names of generated members. Two types may share a simple name.
    /// </summary>
    public string MemberName(int tag)
    {
        var name = Messages[tag].Name;
        var isUnique = Messages.Count(message => message.Name == name) == 1;
        return isUnique && !char.IsDigit(name.LastOrDefault()) ? name : FormattableString.Invariant($"{name}_{tag}");
    }

    public Variant Variant { get; init; }

    public bool KnowsNeighbours { get; init; }

    public Handler? OnStart { get; init; }

    public Handler? OnWake { get; init; }

    public Handler? OnRoundEnd { get; init; }

    /// <summary>Whether the class has a program, even a faulty one, and so needs the waits.</summary>
    public bool HasProgram { get; init; }

    public Handler? Program { get; init; }

    public bool UsesExchange { get; init; }

    public bool CanBeSealed { get; init; }

    public bool HasRequiredMembers { get; init; }

    /// <summary>Whether the runtime's internals are visible here, which changes how an override is spelled.</summary>
    public bool SeesRuntimeInternals { get; init; }

    /// <summary>False if the class has a fault that leaves no room for a constructor and an entry point.</summary>
    public bool CanRun { get; init; }
}

sealed record MessageModel(string Name, Shape Shape, Handler? Handler, bool IsInInbox);

sealed record Handler(string Method, bool IsStatic, bool TakesPort = false, bool IsOnePerRound = false);

sealed record InputModel(
    string Member, string Parameter, string Type, bool IsDelegate, bool IsInternal, bool HasDefault);

sealed record OutputModel(string Member, string Property, string Type, bool IsInternal);

/// <summary>A partial message, which gets a codec of its own.</summary>
sealed record PayloadModel(TypeDeclaration Declaration, Shape Shape);

/// <summary>What it takes to add a part to a type.</summary>
/// <param name="Name">The simple name.</param>
/// <param name="Type">The full name, as generated code spells it.</param>
/// <param name="Namespace">Null for the global namespace.</param>
/// <param name="Headers">Such as <c>partial class Outer&lt;T&gt;</c>, from the outermost type to this one.</param>
sealed record TypeDeclaration(string Name, string Type, string? Namespace, EquatableArray<string> Headers);
