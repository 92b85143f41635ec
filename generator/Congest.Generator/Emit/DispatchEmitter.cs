using Congest.Generator.Model;
using static Congest.Generator.Emit.SourceFile;
using static Congest.Generator.Emit.Template;

namespace Congest.Generator.Emit;

/// <summary>Writes the overrides through which the engine calls a protocol's handlers.</summary>
static class DispatchEmitter
{
    public static string Emit(ProtocolModel protocol) => Paragraphs(
    [
        Override(protocol, "DispatchGeneratedStart()", Call(protocol, protocol.OnStart)),
        Override(protocol, $"DispatchGeneratedMessages(in {Services}.Inbox inbox)", Messages(protocol)),
        Override(protocol, "DispatchGeneratedRoundEnd(bool woke)", Code($"""
            {(protocol.OnWake is null ? "" : $"if (woke) {Call(protocol, protocol.OnWake)}")}
            {Call(protocol, protocol.OnRoundEnd)}
            """)),
        Decoder(protocol),
    ]);

    static string Messages(ProtocolModel protocol) => protocol.Messages.Count == 0 ? "" : Code($$"""
        for (var reader = inbox.Open(); reader.NextMessage();)
        {
            switch ({{ReadTag(protocol)}})
            {
                {{protocol.Messages.Select((message, tag) => Case(protocol, message, tag))}}
            }
        }
        """);

    // The last tag is the default, which saves a comparison: with one type of message there is no branch at all.
    static string Case(ProtocolModel protocol, MessageModel message, int tag)
    {
        var label = tag == protocol.Messages.Count - 1 ? "default" : Code($"case {tag}");
        var unpack = Code($"UnpackGenerated{tag}(ref reader)");
        return message.Handler is { } handler
            ? $"{label}: {Call(protocol, handler, handler.TakesPort ? $"{unpack}, reader.From" : unpack)} break;"
            : $"{label}: {unpack}; break;";
    }

    static string Decoder(ProtocolModel protocol) => Code($$"""
        private static object DecodeGenerated(ref {{Services}}.MessageReader reader) => {{ReadTag(protocol)}} switch
        {
            {{protocol.Messages.Select((_, tag) => Code($"{tag} => UnpackGenerated{tag}(ref reader),"))}}
            _ => (object)null,
        };
        """);

    static string ReadTag(ProtocolModel protocol) => Code($"(int)reader.ReadBits({protocol.TagBits})");

    static string Call(ProtocolModel protocol, Handler? handler, string arguments = "") => handler is null
        ? ""
        : $"{(handler.IsStatic ? protocol.Declaration.Type : "this")}.{Identifier(handler.Method)}({arguments});";

    static string Override(ProtocolModel protocol, string signature, string body) => body.Length == 0 ? "" : Code($$"""
        /// <inheritdoc/>
        protected {{(protocol.SeesRuntimeInternals ? "internal " : "")}}override void {{signature}}
        {
            {{body}}
        }
        """);
}
