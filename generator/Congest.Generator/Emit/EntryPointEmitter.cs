using Congest.Generator.Model;
using static Congest.Generator.Emit.SourceFile;
using static Congest.Generator.Emit.Template;

namespace Congest.Generator.Emit;

/// <summary>Writes a protocol's constructor and its <c>Run</c> method.</summary>
static class EntryPointEmitter
{
    public static string Emit(ProtocolModel protocol)
    {
        var (type, inputs) = (protocol.Declaration.Type, protocol.Inputs);

        // The author's inputs keep their names, and ours give way.
        string Free(string name) => inputs.Any(input => input.Parameter == name) ? Free(name + "_") : name;
        string Column(int index) => Free(Code($"input{index}"));
        var (network, until, run, node) = (Free("network"), Free("until"), Free("run"), Free("node"));
        var parameters = inputs.Select(input => $"{input.Type} {Identifier(input.Parameter)}");
        var columns = inputs.Select((input, index) =>
            $"var {Column(index)} = {run}.Input<{input.Type}>({Identifier(input.Parameter)});");
        var arguments = inputs.Select((_, index) => $"{Column(index)}[{node}]");

        return Code($$"""
            private static readonly {{Services}}.ProtocolInfo GeneratedInfo = new(
                {{Quoted(protocol.Declaration.Name)}},
                words: {{protocol.Words}},
                fillRounds: {{protocol.FillRounds}},
                endsRounds: {{protocol.OnRoundEnd is not null}},
                DecodeGenerated);

            {{(protocol.HasRequiredMembers ? "[global::System.Diagnostics.CodeAnalysis.SetsRequiredMembers]" : "")}}
            private {{Identifier(protocol.Declaration.Name)}}({{string.Join(", ", parameters)}})
            {
                {{inputs.Select(input => $"this.{Identifier(input.Member)} = {Identifier(input.Parameter)};")}}
            }

            /// <summary>Runs the protocol at every node of a network, and returns what each node then knows.</summary>
            {{Visibility(inputs.Any(input => input.IsInternal))}} static {{type}}.Result Run(
                global::Congest.Network {{network}},
                {{inputs.Select(Parameter)}}
                global::Congest.Until {{until}} = default)
            {
                var {{run}} = new {{Services}}.ProtocolRun({{network}}, GeneratedInfo, {{until}});
                {{columns}}
                {{run}}.Execute({{node}} => new {{type}}({{string.Join(", ", arguments)}}));
                return new({{run}});
            }
            """);
    }

    static string Parameter(InputModel input) => input.IsDelegate
        ? $"[global::Congest.NodeCode] {input.Type} {Identifier(input.Parameter)},"
        : $"global::Congest.PerNode<{input.Type}> {Identifier(input.Parameter)},";
}
