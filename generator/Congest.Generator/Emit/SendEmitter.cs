using Congest.Generator.Model;
using static Congest.Generator.Emit.SourceFile;
using static Congest.Generator.Emit.Template;

namespace Congest.Generator.Emit;

/// <summary>Writes one message type's codec, and the methods that send it.</summary>
static class SendEmitter
{
    public static string Emit(MessageModel message, int tag, int tagBits)
    {
        var type = message.Shape.Type;
        return Paragraphs(
        [
            .. Sends("Send", "Sends a message, which arrives in the next round,", type),
            .. Sends("Enqueue", "Queues a message, to leave when its turn comes,", type),
            Code($$"""
                {{Inline}}
                private {{Services}}.MessageWriter PackGenerated({{type}} message)
                {
                    var writer = this.BeginGeneratedMessage();
                    writer.WriteBits({{tag}}, {{tagBits}}, "tag");
                    {{PackEmitter.Pack(message.Shape, "message", message.Name)}}
                    return writer;
                }

                {{Inline}}
                private static {{type}} UnpackGenerated{{tag}}(ref {{Services}}.MessageReader reader) =>
                    {{UnpackEmitter.Unpack(message.Shape)}};
                """),
        ]);
    }

    static IEnumerable<string> Sends(string verb, string summary, string type) =>
    [
        Send(verb, $"{summary} by one port.", $"global::Congest.Port port, {type} message", "port"),
        Send($"{verb}All", $"{summary} by every port.", $"{type} message", ""),
        Send(
            $"{verb}All",
            $"{summary} by every port but one.",
            $"{type} message, global::Congest.Port? except",
            "except"),
        Send($"{verb}All", $"{summary} by each port in a set.", $"{type} message, global::Congest.PortSet to", "to"),
    ];

    static string Send(string name, string summary, string parameters, string target) => Code($"""
        /// <summary>{summary}</summary>
        private void {name}({parameters}) => this.PackGenerated(message).{name}({target});
        """);
}
