using Congest.Generator.Model;
using static Congest.Generator.Emit.SourceFile;
using static Congest.Generator.Emit.Template;

namespace Congest.Generator.Emit;

/// <summary>Gives a partial message its own codec.</summary>
static class PayloadEmitter
{
    public static SourceFile Emit(PayloadModel payload)
    {
        var type = payload.Declaration.Type;
        var contract = $"global::Congest.IPayload<{type}>";
        return Extending(payload.Declaration, LayoutEmitter.Emit(payload), "", contract, Code($$"""
            {{Inline}}
            static void {{contract}}.Write(ref {{Services}}.MessageWriter writer, {{type}} value)
            {
                {{PackEmitter.Pack(payload.Shape, "value", payload.Declaration.Name)}}
            }

            {{Inline}}
            static {{type}} {{contract}}.Read(ref {{Services}}.MessageReader reader) =>
                {{UnpackEmitter.Unpack(payload.Shape)}};
            """));
    }
}
