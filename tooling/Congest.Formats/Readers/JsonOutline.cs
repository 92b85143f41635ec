using System.Text;
using System.Text.Json;

namespace Congest.Graphs;

/// <summary>Where a JSON file keeps its nodes and its edges, which each library puts somewhere else.</summary>
sealed class JsonOutline
{
    public const string Shape = "Write {\"nodes\": [{\"id\": ...}], \"links\": [{\"source\": ..., \"target\": ...}]}";

    readonly Reading file;
    int? wrapped;
    bool hasAdjacency;

    public JsonOutline(Reading file)
    {
        this.file = file;
        var json = new JsonWalker(file, 0);
        if (json.Kind == JsonTokenType.StartArray) Elements = json.Position;
        if (json.Kind == JsonTokenType.StartObject) Survey(ref json);
        else json.Skip();
        json.Next(); // Objects to anything that follows.
        if (Edges is null && Elements is null && wrapped is { } inner)
        {
            json = new JsonWalker(file, inner);
            Survey(ref json);
        }

        if (Edges is not null || Elements is not null) return;
        throw file.Error(0, (hasAdjacency ? "this is NetworkX's adjacency form, with" : "the JSON has") +
            " no \"links\" or \"edges\"", Shape);
    }

    /// <summary>The offset of the list of nodes.</summary>
    public int? Nodes { get; private set; }

    public int? Edges { get; private set; }

    /// <summary>The offset of a list that holds both, as Cytoscape's may, or edges alone.</summary>
    public int? Elements { get; private set; }

    void Survey(ref JsonWalker json)
    {
        while (json.NextProperty(out var name))
        {
            switch (Encoding.UTF8.GetString(name).ToLowerInvariant(), json.Kind)
            {
                case ("nodes", _):
                    Nodes = List(Nodes, name, ref json);
                    break;
                case ("links" or "edges", _):
                    Edges = List(Edges, name, ref json);
                    break;
                case ("elements", JsonTokenType.StartArray):
                    Elements = json.Position;
                    break;
                case ("elements", JsonTokenType.StartObject):
                case ("graph" or "data", JsonTokenType.StartObject) when wrapped is null:
                    wrapped = json.Position;
                    break;
                case ("options", JsonTokenType.StartObject):
                    ReadOptions(ref json);
                    continue;
                case ("directed", JsonTokenType.True or JsonTokenType.False):
                    file.IsDirected = json.Kind == JsonTokenType.True;
                    break;
                case ("multigraph", JsonTokenType.True):
                    file.IsMultigraph = true;
                    break;
                case ("adjacency", _):
                    hasAdjacency = true;
                    break;
            }

            json.Skip();
        }
    }

    int List(int? earlier, ReadOnlySpan<byte> name, ref JsonWalker json)
    {
        if (earlier is not null)
            throw file.Error(json.Line, $"{Excerpt.Of(name)} is a second list of its kind", "Keep one");
        // The JSON Graph Format keeps its nodes in an object, by id.
        return json.Kind == JsonTokenType.StartArray ||
            (json.Kind == JsonTokenType.StartObject && Words.Same(name, "nodes"u8))
                ? json.Position
                : throw file.Error(json.Line, $"{Excerpt.Of(name)} is no array", Shape);
    }

    // Those of graphology.
    void ReadOptions(ref JsonWalker json)
    {
        while (json.NextProperty(out var name))
        {
            var value = Encoding.UTF8.GetString(json.Value());
            if (name.SequenceEqual("multi"u8)) file.IsMultigraph = value == "true";
            else if (name.SequenceEqual("type"u8) && value is "directed" or "undirected" or "mixed")
                file.IsDirected = value != "undirected";
        }
    }
}
