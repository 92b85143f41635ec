using System.Globalization;
using Microsoft.CodeAnalysis;

namespace Congest.Generator.Tests;

/// <summary>Asks the load analysis about the members of a protocol, in which one <c>Full</c> fills an edge.</summary>
static class Verdict
{
    public const string Proved = "";
    public const string Never = "CG0021";
    public const string Grows = "CG0022";
    public const string Doubt = "CG0023";

    const string Messages = """
        [Message] readonly record struct Full(Count A, Count B, [Bits(8)] int C);
        [Message] readonly record struct Half(Count A);
        [Message] readonly record struct Ping;

        """;

    public static string Source(string members, string settings = "")
    {
        string[] types = ["Full", "Half", "Ping"];
        var sinks = types
            .Where(type => !members.Contains($"void On({type} ", StringComparison.Ordinal))
            .Select(type => $"[OnMessage] void On({type} _) {{ }}");
        return $$"""
            {{Check.Usings}}{{Messages}}
            [Protocol(Words = 2{{settings}})]
            partial class P
            {
            {{members}}
            {{string.Join('\n', sinks)}}
            static readonly Full full = new();
            static readonly Half half = new();
            static readonly Ping ping = new();
            bool Coin => Random.NextBool();
            }
            """;
    }

    /// <summary>The gravest diagnostic has this ID.</summary>
    public static async Task Is(string expected, string members, string settings = "")
    {
        var found = await new Build(Source(members, settings)).LoadVerdicts();
        Assert.True(
            expected == (found.Select(each => each.Id).Min() ?? Proved),
            $"Expected '{expected}' for\n{members}\nbut got\n{string.Join('\n', found)}");
    }

    public static Task OfStart(string expected, string body, string members = "") =>
        Is(expected, $"[OnStart] void Start() {{ {body} }} {members}");

    public static Task OfProgram(string expected, string body, string members = "") =>
        Is(expected, $"[NodeProgram] async NodeTask Go() {{ {body} }} {members}");

    /// <summary>Each diagnostic, with the source of every line that it points at.</summary>
    public static async Task<string> Describe(string members, string settings = "") => string.Join("\n", (
        await new Build(Source(members, settings)).LoadVerdicts()).Select(found =>
            $"{Quote(found.Location)}\n    {found.Id}: {found.GetMessage(CultureInfo.InvariantCulture)}"
            + string.Concat(found.AdditionalLocations.Select(other => $"\n    also {Quote(other)}"))));

    static string Quote(Location place)
    {
        var text = place.SourceTree!.GetText();
        return $"'{text.ToString(place.SourceSpan)}' in: {text.Lines[place.GetLineSpan().StartLinePosition.Line]}";
    }
}
