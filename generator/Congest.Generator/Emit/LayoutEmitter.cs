using Congest.Generator.Model;
using static Congest.Generator.Emit.Template;

namespace Congest.Generator.Emit;

/// <summary>
/// Writes the comment that says what goes on the wire, so that a change of bandwidth shows in a diff.
/// </summary>
static class LayoutEmitter
{
    public static string Emit(ProtocolModel protocol)
    {
        var tag = new Width(0, protocol.TagBits);
        var rows = protocol.Messages.Select((message, index) => new Row(
            message.Name,
            string.Join(", ", Fields(message.Shape).Prepend(Code($"tag {index} ({tag.ToString()})"))),
            message.Shape.Width + tag));
        return Code($"""
            // {protocol.Declaration.Name} {Allowance(protocol)}.
            {Table([.. rows])}
            """);
    }

    public static string Emit(PayloadModel payload)
    {
        var name = payload.Declaration.Name;
        var fields = Fields(payload.Shape).DefaultIfEmpty("no fields");
        return Code($"""
            // On the wire, after the tag of the protocol that sends it:
            {Table([new(name, string.Join(", ", fields), payload.Shape.Width)])}
            """);
    }

    static string Allowance(ProtocolModel protocol) => protocol.Variant switch
    {
        _ when protocol.Messages.Count == 0 => "sends nothing",
        Variant.Local => "may send any number of bits on an edge in a round",
        Variant.CongestedClique => $"may send {Width.Budget(protocol.Words)} to each node in a round",
        Variant.BroadcastCongest => $"may broadcast {Width.Budget(protocol.Words)} in a round",
        _ => $"may send {Width.Budget(protocol.Words)} on an edge in a round",
    };

    static IEnumerable<string> Fields(Shape shape) => shape switch
    {
        PayloadShape { Content: { } content } => Fields(content),
        StructShape whole => whole.Fields.Select(field => $"{field.Name} ({Size(field.Shape)})"),
        _ => [$"value ({Size(shape)})"],
    };

    static string Size(Shape shape) =>
        shape.LeastWidth == shape.Width || shape.Width.IsUnbounded ? $"{shape.Width}" : $"up to {shape.Width}";

    static IEnumerable<string> Table(List<Row> rows) => rows.Select(row =>
        $"//   {row.Name.PadRight(rows.Max(other => other.Name.Length))}"
        + $"   {row.Fields.PadRight(rows.Max(other => other.Fields.Length))}   {row.Total}");

    sealed record Row(string Name, string Fields, Width Total);
}
