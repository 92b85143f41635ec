using System.Globalization;
using System.Text;
using System.Text.Json;

namespace Congest.Graphs;

/// <summary>JSON with a list of edges that each name two ends, and mostly with a list of nodes too.</summary>
sealed class NodeLinkReader(Reading file, JsonOutline outline)
{
    const string Shape = JsonOutline.Shape;

    readonly DeclaredNodes nodes = new(file);
    readonly EdgeAttributes attributes = new(file);
    readonly NumberLabels numbers = new(file);
    readonly JsonItem item = new();
    readonly List<byte[]> parents = [];
    bool anyId, anyNumericId, anyNumericName;

    // D3 and early NetworkX name an end by its place among the nodes.
    bool numbersArePlaces;
    int declared;

    public static void Read(Reading file)
    {
        PythonJson.QuoteNonFiniteNumbers(file.Text);
        try
        {
            new NodeLinkReader(file, new JsonOutline(file)).ReadLists();
        }
        catch (JsonException fault)
        {
            var cause = fault.Message.Split(" LineNumber")[0].TrimEnd('.');
            throw file.Error((int)(fault.LineNumber ?? -1) + 1, $"the JSON is malformed: {Excerpt.Shorten(cause, 200)}",
                "Correct it, or export the file again if it was cut short");
        }
    }

    void ReadLists()
    {
        if ((outline.Nodes ?? (outline.Edges is null ? outline.Elements : null)) is { } offset) ReadNodes(offset);
        declared = file.Labels.Count;
        foreach (var parent in parents.Where(parent => file.Labels.Contains(parent)))
            file.Nodes.Boxes.Add(file.Labels.Intern(parent));
        numbersArePlaces = NumbersArePlaces();
        ForEachLink(ReadLink);
        if (outline.Nodes is not null || declared > 0) nodes.Finish();
        else CheckUndeclaredLabels();
        attributes.Finish();
    }

    // With no list of nodes, a misspelled end is one more node, as it is in a table.
    void CheckUndeclaredLabels()
    {
        SimilarLabels.RefuseTwinNumbers(file, "list them under \"nodes\"");
        SimilarLabels.Note(file);
    }

    void ReadNodes(int offset)
    {
        var json = new JsonWalker(file, offset);
        var isById = json.Kind == JsonTokenType.StartObject;
        ReadOnlySpan<byte> id = default;
        while (isById ? json.NextProperty(out id) : json.Next() != JsonTokenType.EndArray)
        {
            if (json.Kind == JsonTokenType.StartObject)
            {
                item.Load(ref json);
                if (isById) DescribeNode(nodes.Declare(id, item.Line), -1);
                else if (outline.Nodes is not null || IsNodeAmongElements()) ReadNode();
            }
            else if (outline.Nodes is not null)
            {
                var isNumber = json.Kind == JsonTokenType.Number;
                anyId = true;
                anyNumericId |= isNumber;
                var value = isNumber ? numbers.Of(json.Value()) : json.Value();
                nodes.Declare(isById ? id : value, json.Line);
            }
            else
            {
                json.Skip();
            }
        }
    }

    bool IsNodeAmongElements() => item.Find("id"u8) >= 0 && Ends() is ( < 0, < 0);

    void ReadNode()
    {
        var (id, name) = (item.Find("id"u8), item.Find("name"u8));
        // "ID" or "key" is an attribute like any other beside a name to go by.
        var hasId = id >= 0 && (name < 0 || item.Name(id).SequenceEqual("id"u8));
        if (!hasId && (name < 0 || item.IsWrapped)) hasId = (id = item.Find("key"u8)) >= 0;
        if (!hasId) id = name;
        var isNumber = id >= 0 && item.Kind(id) == JsonTokenType.Number;
        (anyId, anyNumericId) = (anyId || hasId, anyNumericId || (hasId && isNumber));
        anyNumericName |= !hasId && isNumber;
        var place = Encoding.UTF8.GetBytes(file.Labels.Count.ToString(CultureInfo.InvariantCulture));
        DescribeNode(nodes.Declare(id >= 0 ? Label(id) : place, item.Line), id);
    }

    ReadOnlySpan<byte> Label(int property) =>
        item.Kind(property) == JsonTokenType.Number ? numbers.Of(item.Value(property)) : item.Value(property);

    void DescribeNode(int node, int id)
    {
        for (var property = 0; property < item.Count; property++)
        {
            if (property != id) file.Nodes.Offer(item.Name(property), item.Value(property));
        }

        file.Nodes.Commit(node);
        if (item.IsWrapped && item.Find("parent"u8) is >= 0 and var parent) parents.Add(item.Value(parent).ToArray());
    }

    void ForEachLink(Action<int, int> visit)
    {
        var json = new JsonWalker(file, outline.Edges ?? outline.Elements!.Value);
        while (json.Next() != JsonTokenType.EndArray)
        {
            if (json.Kind == JsonTokenType.StartArray) LoadTuple(ref json);
            else if (json.Kind == JsonTokenType.StartObject) item.Load(ref json);
            else throw file.Error(json.Line, "this link is not an object", Shape);
            if (outline.Edges is null && IsNodeAmongElements()) continue;
            var (from, to) = Ends();
            if (from < 0 || to < 0 || item.Value(from).IsEmpty || item.Value(to).IsEmpty)
            {
                throw file.Error(item.Line, "this link lacks its source or target",
                    Shape + ", or name the keys with --source and --target");
            }

            visit(from, to);
        }
    }

    void LoadTuple(ref JsonWalker json)
    {
        if (!item.TryLoadTuple(ref json))
            throw file.Error(item.Line, "this link is not [source, target] or [source, target, weight]", Shape);
    }

    (int From, int To) Ends()
    {
        if (file.Options is { Source: { } source, Target: { } target })
            return (item.Find(Encoding.UTF8.GetBytes(source)), item.Find(Encoding.UTF8.GetBytes(target)));
        var (from, to) = (item.Find("source"u8), item.Find("target"u8));
        return (from < 0 || to < 0) && item.Find("from"u8) >= 0 ? (item.Find("from"u8), item.Find("to"u8)) : (from, to);
    }

    void ReadLink(int from, int to)
    {
        file.EndNames ??= (Encoding.UTF8.GetString(item.Name(from)), Encoding.UTF8.GetString(item.Name(to)));
        bool? isDirected = null;
        for (var property = 0; property < item.Count; property++)
        {
            if (property == from || property == to) continue;
            var name = item.Name(property);
            if (!item.IsWrapped && (name.SequenceEqual(item.Name(from)) || name.SequenceEqual(item.Name(to))))
                throw file.Error(item.LineOf(property), "this link needs one source and one target", Shape);
            var isTrue = item.Kind(property) == JsonTokenType.True;
            if (name.SequenceEqual("directed"u8)) isDirected = isTrue;
            else if (name.SequenceEqual("undirected"u8)) isDirected = !isTrue;
            else attributes.Offer(name, item.Value(property), item.LineOf(property));
        }

        file.AddEdge(End(from), End(to), attributes.Take(), item.Line, isDirected);
    }

    int End(int property)
    {
        if (item.Kind(property) != JsonTokenType.Number || !numbersArePlaces)
            return nodes.Use(Label(property), item.LineOf(property));
        var id = item.Value(property);
        return IsPlace(id, out var place) ? place : throw file.Error(item.LineOf(property),
            $"{Excerpt.Of(id)} is no node's id or place from 0", "Correct the link");
    }

    bool IsPlace(ReadOnlySpan<byte> word, out int place)
    {
        var isWhole = Words.TryCount(word, out var number) || long.TryParse(NumberLabels.Plain(word), out number);
        var isPlace = isWhole && number >= 0 && number < declared;
        place = isPlace ? (int)number : 0;
        return isPlace;
    }

    /// <summary>Whether an end that is a number gives a place, where it could also be a node's id or name.</summary>
    bool NumbersArePlaces()
    {
        if (declared == 0 || anyNumericId) return false;
        if (!Enumerable.Range(0, declared).All(node => DecimalWeight.IsNumber(file.Labels[node]))) return true;
        if (anyId) return false;
        bool allNames = true, allPlaces = true, agree = true;
        ForEachLink((from, to) =>
        {
            foreach (var end in (ReadOnlySpan<int>)[from, to])
            {
                if (item.Kind(end) != JsonTokenType.Number) continue;
                allNames &= file.Labels.Contains(Label(end));
                allPlaces &= IsPlace(item.Value(end), out var place);
                agree &= file.Labels[place].SequenceEqual(Label(end));
            }
        });
        if (!allNames || !allPlaces || agree || !anyNumericName) return allPlaces;
        throw file.Error(0, "the links' numbers may be the nodes' names or their places from 0",
            "If they are names, call that key \"id\". If they are places, put the names in double quotes");
    }
}
