using System.Globalization;
using Congest.Graphs;

namespace Congest.Hosting;

/// <summary>Finds and parses what the file says of a node, or of the edge at some place among its neighbours.</summary>
sealed class FileValues(Session session)
{
    const int MostNamed = 12;

    readonly Dictionary<(string, string), int> called = [];
    readonly HashSet<(string, string)> knownKeys = [];
    bool hasNotedDirection;

    Graph Graph => session.Input.Graph;

    GraphAttributes? Attributes => session.Input.File?.Attributes;

    public int NodeCalled(string text, string option)
    {
        if (called.TryGetValue((option, text), out var known)) return known;
        var nodes = Enumerable.Range(0, Graph.NodeCount);
        var labelled = nodes.FirstOrDefault(node => Graph.Label(node) == text, -1);
        var named = nodes.Where(node => node != labelled && Graph.Name(node) == text).ToList();
        if (labelled >= 0 && named.Count > 0)
            session.Note(
                $"{option} {text} is the node of that id, not the one of that name ({Graph.Label(named[0])}).");
        if (labelled < 0 && named.Count > 1)
        {
            throw Refusal($"{named.Count} nodes are named \"{text}\". Give {option} one of their ids: " +
                Some(named.Select(Graph.Label)));
        }

        if (labelled >= 0 || named.Count == 1) return called[(option, text)] = labelled >= 0 ? labelled : named[0];
        var spellings = nodes.Select(node => Graph.Name(node) ?? Graph.Label(node));
        var near = spellings.Where(name => name.Contains(text, StringComparison.OrdinalIgnoreCase));
        throw Refusal($"there is no node \"{text}\" for {option}. " +
            (near.Any() ? $"Its nodes include: {Some(near)}" : $"Its nodes are: {Some(spellings)}"));
    }

    public T OfNode<T>(int node, string key, Func<T>? whereMissing) where T : IParsable<T> =>
        Parse(Require("node", key).OfNode(node, key), key, whereMissing, () => $"the node {Graph.Label(node)}");

    public T OfEdge<T>(int node, int at, Direction direction, string key, Func<T, T, T>? merge,
        Func<T>? whereMissing = null) where T : IParsable<T>
    {
        Require("edge", key);
        var values = Listings(node, at, direction)
            .ConvertAll(edge => Parse(edge[key], key, whereMissing, () => $"the edge {Ends(node, at)}"));
        return values.Count > 0 ? Merge(values, merge, node, at, key)
            : whereMissing is null ? default! : whereMissing();
    }

    public bool Runs(int node, int at, Direction direction) =>
        Attributes is null || Listings(node, at, direction).Count > 0;

    public Weight? WeightOf(int node, int at, Direction direction, Func<long, long, long>? merge)
    {
        if (Attributes is null) return Graph.Weights(node)[at];
        var weights = Listings(node, at, direction).ConvertAll(edge => edge.Weight);
        return weights.Count == 0 ? null : Merge(weights, merge, node, at, "weight");
    }

    List<ListedEdge> Listings(int node, int at, Direction direction)
    {
        var all = Attributes!.Between(node, Graph.Neighbours(node)[at]);
        if (direction == Direction.Any) return [.. all];
        if (!hasNotedDirection && all.FirstOrDefault(edge => edge.IsDirected != false) is { } directed)
        {
            hasNotedDirection = true;
            session.Note((directed.IsDirected is null ? "The file does not say whether its edges are directed. " : "") +
                $"Messages travel both ways, but {session.Algorithm.Name} is told that each edge runs from its first " +
                "end to its second.");
        }

        return [.. all.Where(edge =>
            edge.IsDirected == false || node == (direction == Direction.Out ? edge.From : edge.To))];
    }

    T Merge<T>(List<T> values, Func<T, T, T>? merge, int node, int at, string key) =>
        merge is not null ? values.Aggregate(merge)
        : values.TrueForAll(value => EqualityComparer<T>.Default.Equals(value, values[0])) ? values[0]
        : throw Refusal($"the edge {Ends(node, at)} is listed {values.Count} times, and its {key} differs. " +
            $"Keep one, or have {session.Algorithm.Name} ask for a direction or say how to merge them");

    T Parse<T>(string? text, string key, Func<T>? whereMissing, Func<string> owner) where T : IParsable<T>
    {
        if (text is null || (text.Length == 0 && typeof(T) != typeof(string)))
            return whereMissing is not null ? whereMissing() : throw Refusal($"{owner()} has no {key}. Give it one");
        return AttributeText.TryParse(text, out T value)
            ? value
            : throw Refusal($"the {key} of {owner()} is \"{text}\", but {session.Algorithm.Name} needs " +
                AttributeText.Expected(typeof(T)));
    }

    GraphAttributes Require(string kind, string key)
    {
        var attributes = Attributes ?? throw new AppException(
            $"{session.Algorithm.Name} needs the {kind} attribute \"{key}\", which a generated graph does not have.");
        var keys = kind == "node" ? attributes.NodeKeys : attributes.EdgeKeys;
        return !knownKeys.Add((kind, key)) || keys.Contains(key, StringComparer.OrdinalIgnoreCase)
            ? attributes
            : throw Refusal($"no {kind} has the attribute \"{key}\", which {session.Algorithm.Name} needs. " +
                (keys.Count == 0 ? $"Its {kind}s have none" : $"Its {kind}s have: {Some(keys)}"));
    }

    string Ends(int node, int at) => $"{Graph.Label(node)} -- {Graph.Label(Graph.Neighbours(node)[at])}";

    static string Some(IEnumerable<string> names) => names.Take(MostNamed + 1).ToList() is var first
        && first.Count > MostNamed ? string.Join(", ", first[..MostNamed]) + " and more" : string.Join(", ", first);

    AppException Refusal(string cause) => new($"{session.Input.Name}: {cause}.");
}

/// <summary>Reads an attribute as other tools spell it.</summary>
static class AttributeText
{
    public static bool TryParse<T>(string text, out T value) where T : IParsable<T>
    {
        value = default!;
        if (typeof(T) == typeof(bool))
            text = text.Trim().ToLowerInvariant() switch { "1" or "yes" => "true", "0" or "no" => "false", _ => text };
        if (OutputTypes.KindOf(typeof(T)) != OutputKind.Number)
            return T.TryParse(text, CultureInfo.InvariantCulture, out value!);

        // .NET would skip a comma as a separator of thousands, and read 1,5 as 15.
        if (text.Contains(',')) return false;
        if (T.TryParse(text, CultureInfo.InvariantCulture, out value!)) return true;

        // pandas writes a column of whole numbers as 2.0 once it has a gap.
        return text.IndexOf('.') is > 0 and var point && !text.AsSpan(point + 1).ContainsAnyExcept('0')
            && T.TryParse(text[..point], CultureInfo.InvariantCulture, out value!);
    }

    public static string Expected(Type type) => Type.GetTypeCode(type) switch
    {
        TypeCode.Boolean => "true or false",
        TypeCode.Double or TypeCode.Single or TypeCode.Decimal => "a number, with a point for decimals",
        >= TypeCode.SByte and <= TypeCode.UInt64 => $"a whole number that fits {type.Name}",
        _ => $"a {type.Name}",
    };
}
