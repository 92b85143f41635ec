using Congest.Generator.Model;
using static Congest.Generator.Emit.SourceFile;
using static Congest.Generator.Emit.Template;

namespace Congest.Generator.Emit;

/// <summary>Writes the class that holds a protocol's outputs.</summary>
static class ResultEmitter
{
    const string Summary = "/// <summary>What the nodes know when the protocol has ended.</summary>";

    // No member may have the name of its class, but it may be inherited: that is how an output can be called "result".
    public static string Emit(ProtocolModel protocol) => protocol.Outputs.Any(output => output.Property == "Result")
        ? Code($$"""
            {{Outputs(protocol, "abstract", "GeneratedOutputs")}}

            {{Summary}}
            public sealed class Result : GeneratedOutputs
            {
                internal Result({{Services}}.ProtocolRun run) : base(run) { }
            }
            """)
        : Outputs(protocol, "sealed", "Result");

    static string Outputs(ProtocolModel protocol, string modifier, string name) => Code($$"""
        {{Summary}}
        public {{modifier}} class {{name}}
        {
            internal {{name}}({{Services}}.ProtocolRun run)
            {
                {{protocol.Outputs.Select(output => Assignment(output, protocol.Declaration.Type))}}
                this.TerminationCharged = run.TerminationCharged;
            }

            {{protocol.Outputs.Select(Property)}}
            /// <summary>Whether the rounds include what it cost the nodes to detect the end.</summary>
            public bool TerminationCharged { get; }
        }
        """);

    static string Assignment(OutputModel output, string protocol) =>
        $"this.{output.Property} = "
        + $"run.Output<{output.Type}>(static node => (({protocol})node).{Identifier(output.Member)});";

    static string Property(OutputModel output) => Code($$"""
        /// <summary>Each node's <c>{{output.Member}}</c>.</summary>
        {{Visibility(output.IsInternal)}} global::Congest.PerNode<{{output.Type}}> {{output.Property}} { get; }

        """);
}
