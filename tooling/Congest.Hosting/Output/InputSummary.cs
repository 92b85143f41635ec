using System.Text.Json;

namespace Congest.Hosting;

/// <summary>What a result is the answer to: the graph, and how it was read from its file.</summary>
static class InputSummary
{
    public static IEnumerable<(string Name, string Text)> Facts(GraphInput input)
    {
        yield return ("Graph", Show.Size(input));
        if (input.File is not { } file) yield break;
        yield return ("Read as", $"{InputOptions.NameOf(file.Format)}: {file.Reading}");
        foreach (var guess in file.Reading.Guesses) yield return ("Guess", guess);
    }

    public static void WriteReading(this Utf8JsonWriter json, GraphInput input)
    {
        if (input.File is not { } file) return;
        json.WriteStartObject("reading");
        json.WriteString("format", InputOptions.NameOf(file.Format));
        json.WriteString("source", file.Reading.Source);
        json.WriteString("target", file.Reading.Target);
        json.WriteString("weight", file.Reading.Weight);
        json.WriteStartArray("guesses");
        foreach (var guess in file.Reading.Guesses) json.WriteStringValue(guess);
        json.WriteEndArray();
        json.WriteEndObject();
    }
}
