using Congest.Generator.Model;
using static Congest.Generator.Emit.SourceFile;
using static Congest.Generator.Emit.Template;

namespace Congest.Generator.Emit;

/// <summary>Writes one message type's codec, and the methods that send it.</summary>
static class SendEmitter
{
    public static string Emit(ProtocolModel protocol, MessageModel message, int tag)
    {
        var type = message.Shape.Type;
        var name = protocol.MemberName(tag);
        return Paragraphs(
        [
            .. Sends(protocol.Variant, "Send", "Sends a message, which arrives in the next round,", type, name),
            .. Sends(protocol.Variant, "Enqueue", "Queues a message, to leave when its turn comes,", type, name),
            Code($$"""
                {{Inline}}
                private {{Services}}.MessageWriter PackGenerated{{name}}({{type}} message)
                {
                    var writer = this.BeginGeneratedMessage();
                    writer.WriteBits({{tag}}, {{protocol.TagBits}}, "tag");
                    {{PackEmitter.Pack(message.Shape, "message", message.Name)}}
                    return writer;
                }

                {{Inline}}
                private static {{type}} UnpackGenerated{{name}}(ref {{Services}}.MessageReader reader) =>
                    {{UnpackEmitter.Unpack(message.Shape)}};
                """),
        ]);
    }

    // A send that the model lacks is not written, so a call to it reaches the base class, where it is an error.
    static IEnumerable<string> Sends(Variant variant, string verb, string summary, string type, string name)
    {
        const string Port = "global::Congest.Port";
        var isBroadcast = variant == Variant.BroadcastCongest;
        if (variant == Variant.CongestedClique)
            yield return Send("", "to any node", $"global::Congest.NodeId id, {type} message", "id");
        if (!isBroadcast) yield return Send("", "by one port", $"{Port} port, {type} message", "port");
        yield return Send("All", "by every port", $"{type} message", "");
        if (isBroadcast) yield break;
        yield return Send("All", "by every port but one", $"{type} message, {Port}? except", "except");
        yield return Send("All", "by each port in a set", $"{type} message, {Port}Set to", "to");

        string Send(string all, string whither, string parameters, string target)
        {
            var route = variant is Variant.CongestedClique or Variant.Local
                ? Code($"AsLetter(isQueued: {verb != "Send"}).Send")
                : verb;
            return Code($"""
                /// <summary>{summary} {whither}.</summary>
                private void {verb}{all}({parameters}) =>
                    this.PackGenerated{name}(message).{route}{all}({target});
                """);
        }
    }
}
