using Congest.CompilerServices;

namespace Congest.Engine;

/// <summary>Which protocols a network may run, so that no result includes a step of a stronger model.</summary>
static class ModelRules
{
    /// <summary>Completes "Protocol X ...", if the network is too weak for it.</summary>
    public static string? Refusal(ProtocolInfo protocol, NetworkOptions network, bool isCarried)
    {
        if (isCarried && protocol.Model == Model.CongestedClique)
            return "is of the clique, but Together and Contract carry messages only along edges.";

        if (!Allows(network.Model, protocol.Model))
        {
            return $"is of the model {protocol.Model}, which a {network.Model} network does not include. "
                + $"Set NetworkOptions.Model to Model.{protocol.Model}, and the result will say so.";
        }

        if (protocol.KnowsNeighbours && !network.KnowsNeighbours)
        {
            return "may read its neighbours' IDs, which this network does not give. "
                + "Declare it as [Protocol(KnowsNeighbours = false)].";
        }

        return protocol.Words > network.Words && network.Model != Model.Local
            ? $"has a budget of {protocol.Words} words, but the network carries {network.Words}."
            : null;
    }

    /// <summary>What is wrong with a network's options, whatever its graph.</summary>
    public static string? Fault(NetworkOptions options) => options switch
    {
        { Threads: < 1 } => "Threads must be at least 1.",
        { Words: < 1 or > Bandwidth.MaxWords } => $"Words must be from 1 to {Bandwidth.MaxWords}.",
        { MinWordBits: < Bandwidth.MinWordBits or > Bandwidth.MaxWordBits } =>
            $"MinWordBits must be from {Bandwidth.MinWordBits} to {Bandwidth.MaxWordBits}.",
        _ when !Enum.IsDefined(options.Model) => $"There is no model {options.Model}.",
        { Model: Model.CongestedClique, KnowsNeighbours: false } =>
            "The nodes of a clique know every ID, so KnowsNeighbours cannot be false.",
        { BusyRoundLimit: < 0 } => "BusyRoundLimit cannot be negative.",
        { Loss: not (>= 0 and <= 1) } => "Loss must be a probability, from 0 to 1.",
        { Crashes: null } or { Drops: null } => "Crashes and Drops may be empty, but not null.",
        _ => null,
    };

    static bool Allows(Model network, Model protocol) =>
        protocol == network || protocol == Model.BroadcastCongest
        || (protocol == Model.Congest && network != Model.BroadcastCongest);
}
