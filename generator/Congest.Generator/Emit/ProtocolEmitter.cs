using Congest.Generator.Model;

namespace Congest.Generator.Emit;

/// <summary>Puts together the generated part of a protocol.</summary>
static class ProtocolEmitter
{
    const string AllIds = """
        /// <summary>The IDs of all nodes, in ascending order.</summary>
        private global::System.Collections.Immutable.ImmutableArray<global::Congest.NodeId> AllIds => GeneratedAllIds;
        """;

    public static SourceFile Emit(ProtocolModel protocol) => SourceFile.Extending(
        protocol.Declaration,
        LayoutEmitter.Emit(protocol),
        protocol.CanBeSealed ? "sealed " : "",
        protocol.HasProgram ? "global::Congest.ProgramNode" : "global::Congest.ProtocolNode",
        Template.Paragraphs(
        [
            protocol.CanRun ? EntryPointEmitter.Emit(protocol) : "",
            protocol.Variant == Variant.CongestedClique ? AllIds : "",
            DispatchEmitter.Emit(protocol),
            .. protocol.Messages.Select((message, tag) => SendEmitter.Emit(protocol, message, tag)),
            protocol.CanRun ? ResultEmitter.Emit(protocol) : "",
        ]));
}
