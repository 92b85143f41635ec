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
        var network = Free("network");
        var until = Free("until");
        var run = Free("run");
        var node = Free("node");
        string Given(InputModel input) => Free($"{input.Parameter}IsGiven");
        var parameters = inputs.Select(input =>
            $"{input.Type} {Identifier(input.Parameter)}{(input.HasDefault ? $", bool {Given(input)}" : "")}");
        var assignments = inputs.Select(input => (input.HasDefault ? $"if ({Given(input)}) " : "")
            + $"this.{Identifier(input.Member)} = {Identifier(input.Parameter)};");
        var columns = inputs.Select((input, index) =>
            $"var {Column(index)} = {run}.Input<{input.Type}>({Identifier(input.Parameter)});");
        var arguments = inputs.Select((input, index) =>
            $"{Column(index)}[{node}]{(input.HasDefault ? $", {Column(index)}.IsGiven" : "")}");

        return Code($$"""
            private static readonly {{Services}}.ProtocolInfo GeneratedInfo = new(
                {{Quoted(protocol.Declaration.Name)}},
                words: {{protocol.Words}},
                fillRounds: {{protocol.FillRounds}},
                endsRounds: {{protocol.OnRoundEnd is not null || protocol.HasProgram}},
                DecodeGenerated){{Settings(protocol)}};

            {{(protocol.HasRequiredMembers ? "[global::System.Diagnostics.CodeAnalysis.SetsRequiredMembers]" : "")}}
            private {{Identifier(protocol.Declaration.Name)}}({{string.Join(", ", parameters)}})
            {
                {{assignments}}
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

    static string Settings(ProtocolModel protocol)
    {
        string?[] settings =
        [
            protocol.HasProgram ? "HasProgram = true" : null,
            protocol.Variant == Variant.Congest ? null : $"Model = global::Congest.Model.{protocol.Variant}",
            protocol.KnowsNeighbours ? null : "KnowsNeighbours = false",
        ];
        return string.Join(", ", settings.OfType<string>()) is { Length: > 0 } list ? $" {{ {list} }}" : "";
    }

    // Unlike "= default", the attribute may stand before a parameter that is required.
    static string Parameter(InputModel input) =>
        (input.HasDefault ? "[global::System.Runtime.InteropServices.Optional] " : "") + Declaration(input);

    static string Declaration(InputModel input) => input.IsDelegate
        ? $"[global::Congest.NodeCode] {input.Type} {Identifier(input.Parameter)},"
        : $"global::Congest.PerNode<{input.Type}> {Identifier(input.Parameter)},";
}
