using Congest.CompilerServices;

namespace Congest.Engine;

/// <summary>
/// Checks a tree that is offered for detecting quiescence, since its height sets the charge. If there is one root and
/// every other node is one deeper than its parent, the parents form a spanning tree.
/// </summary>
sealed class TreeCheck(Port? parent, Count depth, Count height) : ProtocolNode
{
    static readonly ProtocolInfo Info = new("QuiescenceOver", 1, false, false, static (ref reader) =>
        reader.ReadWord());

    public static void Require(Simulation simulation, InputColumn<Port?> parent, InputColumn<Count> depth, Count height)
    {
        var roots = 0L;
        for (var node = 0; node < simulation.LocalNodes; node++) roots += parent[node] is null ? 1 : 0;
        roots = simulation.Transport.Reduce(roots, static (one, other) => one + other);
        if (roots != 1)
            throw simulation.Fail(new ModelViolationException($"Quiescence needs a tree with one root, not {roots}."));
        simulation.RunCheck(simulation.Topology, Info, node => new TreeCheck(parent[node], depth[node], height));
    }

    protected internal override void DispatchGeneratedStart()
    {
        var writer = BeginGeneratedMessage();
        if (depth < 0 || depth > height)
            throw new ArgumentException($"Its depth {depth} is not from 0 to the height {height}.");
        if (parent is not { } port) return;
        writer.WriteWord(depth, "depth");
        writer.Send(port);
    }

    protected internal override void DispatchGeneratedMessages(in Inbox inbox)
    {
        var reader = inbox.Open();
        while (reader.NextMessage())
        {
            if (reader.ReadWord() != depth.Value + 1)
                throw new ArgumentException($"Its child {reader.From.Neighbour} is not one deeper than it.");
        }
    }
}
