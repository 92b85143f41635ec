using Congest.Generator.Model;
using static Congest.Generator.Emit.SourceFile;
using static Congest.Generator.Emit.Template;

namespace Congest.Generator.Emit;

/// <summary>Writes the overrides through which the engine calls a protocol's handlers.</summary>
static class DispatchEmitter
{
    public static string Emit(ProtocolModel protocol) => Paragraphs(
    [
        .. protocol.Messages.Select((_, tag) => LastArrival(protocol, tag)),
        Override(protocol, "DispatchGeneratedStart()", Call(protocol, protocol.OnStart)),
        Override(protocol, $"DispatchGeneratedMessages(in {Services}.Inbox inbox)", Messages(protocol)),
        Override(protocol, "DispatchGeneratedRoundEnd(bool woke)", Code($"""
            {(protocol.OnWake is null ? "" : $"if (woke) {Call(protocol, protocol.OnWake)}")}
            {Call(protocol, protocol.OnRoundEnd)}
            {(protocol.HasProgram ? "this.ResumeGeneratedProgram();" : "")}
            """)),
        protocol.HasProgram ? StartProgram(protocol) : "",
        protocol.UsesExchange ? SendByType(protocol) : "",
        Decoder(protocol),
    ]);

    static string StartProgram(ProtocolModel protocol) => Code($"""
        /// <inheritdoc/>
        protected override global::Congest.NodeTask StartGeneratedProgram() =>
            {(protocol.Program is null ? "default;" : Call(protocol, protocol.Program))}
        """);

    // The JIT compiler keeps only the branch of each type, and boxes nothing.
    static string SendByType(ProtocolModel protocol) => Code($$"""
        /// <inheritdoc/>
        protected override void SendAllGenerated<TGenerated>(TGenerated message)
        {
            {{protocol.Messages.Where(message => message.IsInInbox).Select(SendIfOfType)}}
            base.SendAllGenerated(message);
        }
        """);

    static string SendIfOfType(MessageModel message) => Code($$"""
        if (typeof(TGenerated) == typeof({{message.Shape.Type}}))
        {
            this.SendAll(({{message.Shape.Type}})(object)message);
            return;
        }
        """);

    static string Messages(ProtocolModel protocol) => protocol.Messages.Count == 0 ? "" : Code($$"""
        {{(protocol.HasProgram ? "this.NoteGeneratedArrival();" : "")}}
        for (var reader = inbox.Open(); reader.NextMessage();)
        {
            {{(protocol.Messages.Count == 1 ? OnlyMessage(protocol) : Switch(protocol))}}
        }
        """);

    static string OnlyMessage(ProtocolModel protocol) => Code($"""
        reader.ReadBits({protocol.TagBits}); // The tag, which is always 0.
        {Receive(protocol, 0)}
        """);

    static string Switch(ProtocolModel protocol) => Code($$"""
        switch ({{ReadTag(protocol)}})
        {
            {{Paragraphs(protocol.Messages.Select((_, tag) => Case(protocol, tag)))}}
        }
        """);

    static string Case(ProtocolModel protocol, int tag) => Code($$"""
        case {{tag}}:
        {
            {{Receive(protocol, tag)}}
            break;
        }
        """);

    static string Receive(ProtocolModel protocol, int tag)
    {
        var (message, name) = (protocol.Messages[tag], protocol.MemberName(tag));
        var unpack = $"UnpackGenerated{name}(ref reader);";
        if (message is { Handler: null, IsInInbox: false }) return unpack;

        var arguments = message.Handler is { TakesPort: true } ? "message, reader.From" : "message";
        var check =
            $"this.ExpectGeneratedOnePerRound(ref this.lastGenerated{name}, {Quoted(message.Name)}, in reader);";
        return Code($"""
            var message = {unpack}
            {(message.Handler is { IsOnePerRound: true } ? check : "")}
            {(message.IsInInbox ? Code($"this.KeepGenerated({tag}, message, reader.From);") : "")}
            {Call(protocol, message.Handler, arguments)}
            """);
    }

    static string LastArrival(ProtocolModel protocol, int tag) =>
        protocol.Messages[tag].Handler is not { IsOnePerRound: true } ? "" : Code($"""
            /// <summary>The round in which a <c>{protocol.Messages[tag].Name}</c> last arrived.</summary>
            private long lastGenerated{protocol.MemberName(tag)};
            """);

    static string Decoder(ProtocolModel protocol)
    {
        var signature = $"private static object DecodeGenerated(ref {Services}.MessageReader reader)";
        if (protocol.Messages.Count == 0) return $"{signature} => null;";
        var arms = protocol.Messages.Select((_, tag) =>
            Code($"{tag} => UnpackGenerated{protocol.MemberName(tag)}(ref reader),"));
        return Code($$"""
            {{signature}} => {{ReadTag(protocol)}} switch
            {
                {{arms}}
                _ => (object)null,
            };
            """);
    }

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
