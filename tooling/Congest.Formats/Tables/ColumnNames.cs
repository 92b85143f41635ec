using System.Text;

namespace Congest.Graphs;

/// <summary>Two columns that are named as ends, and the stem that their names share.</summary>
readonly record struct NamedPair(int From, int To, string Stem)
{
    /// <summary>Whether the names differ only in a last digit or letter, as any two columns of a kind may.</summary>
    public bool IsSerial { get; init; }
}

/// <summary>What people call the columns of a table of edges.</summary>
static class ColumnNames
{
    const int MostColumnsSearched = 200;

    // Marks that tell an edge's two ends apart, alone or around one stem, as in from_bus and to_bus. The best first.
    static readonly (string From, string To)[] Marks =
    [
        ("source", "target"), ("from", "to"), ("src", "dst"), ("source", "destination"), ("source", "dest"),
        ("src", "dest"), ("src", "tgt"), ("src", "trg"), ("origin", "destination"), ("origin", "dest"),
        ("orig", "dest"), ("sender", "receiver"), ("sender", "recipient"), ("init", "term"), ("start", "end"),
        ("tail", "head"), ("parent", "child"),
    ];

    // These name the ends in a row that is known to be a header, but are too like labels to show that it is one.
    static readonly (string From, string To)[] WeakMarks =
    [
        ("source", "sink"), ("caller", "callee"), ("follower", "followee"), ("subject", "object"), ("left", "right"),
        ("first", "second"), ("von", "nach"), ("quelle", "ziel"), ("origen", "destino"), ("u", "v"), ("i", "j"),
        ("a", "b"), ("a", "z"), ("f", "t"), ("0", "1"), ("1", "2"),
    ];

    /// <summary>The columns of an edge's two ends, if the names by themselves say which they are.</summary>
    public static (int From, int To)? Ends(string[] header) =>
        EndPairs(header) is [var first, ..] ? (first.From, first.To) : null;

    /// <summary>Every two columns that are named as ends, the likeliest first.</summary>
    public static List<NamedPair> EndPairs(string[] header)
    {
        var names = PlainNames(header);
        List<NamedPair> pairs = [];
        foreach (var mark in Marks) AddMarked(pairs, names, mark);
        if (pairs.Count == 0) AddMixed(pairs, names);
        foreach (var (from, to) in ((string, string)[])[("u", "v"), ("i", "j")])
        {
            var letters = new NamedPair(Array.IndexOf(names, from), Array.IndexOf(names, to), "");
            if (letters is { From: >= 0, To: >= 0 }) pairs.Add(letters);
        }

        AddSerial(pairs, names);
        return pairs;
    }

    /// <summary>The pairs whose names count only in a row that is known to be a header.</summary>
    public static List<NamedPair> WeakEndPairs(string[] header)
    {
        var names = PlainNames(header);
        List<NamedPair> pairs = [];
        foreach (var mark in WeakMarks) AddMarked(pairs, names, mark);
        // Of v0, v1 and v2, the ends are the first two.
        return pairs.FindAll(pair => !names[pair.From].All(char.IsDigit) &&
            !pairs.Exists(other => other.To == pair.From && other.Stem == pair.Stem));
    }

    /// <summary>Whether these are names that stay a header even if a node has one of them too.</summary>
    public static bool NameEndsUnmistakably(SampleRow row) =>
        EndPairs(row.Fields).Exists(pair => AreUnmistakable(row[pair.From], row[pair.To]));

    public static bool AreUnmistakable(string from, string to) =>
        (Plain(from), Plain(to)) is ("source", "target") or ("from", "to") or ("fromnodeid", "tonodeid");

    public static bool IsEnd(string name) => IsMarked(Plain(name), from: true) || IsMarked(Plain(name), from: false);

    public static bool NamesNeighbours(string name) => Plain(name) is "neighbours" or "neighbors" or "adjacent"
        or "adjacency" or "adjacencylist" or "friends" or "connections" or "targets" or "successors";

    /// <summary>Whether a stem says no more than that the column holds nodes.</summary>
    public static bool IsNodeWord(string stem) => stem is "" or "id" or "node" or "nodeid" or "name" or "label"
        or "vertex";

    public static bool SpeaksOfWeight(string name) => Plain(name) is "value" or "capacity" ||
        name.Contains("weight", StringComparison.OrdinalIgnoreCase);

    /// <summary>Whether a name is that of an amount, which can be a weight and is no node.</summary>
    public static bool IsMeasure(string name) => SpeaksOfWeight(name) || Array.Exists(WordsOf(name), word =>
        word is "w" or "wt" or "wgt" or "value" or "capacity" or "cap" or "cost" or "length" or "len" or "distance"
            or "dist" or "km" or "count" or "strength" or "score" or "bandwidth" or "flow" or "volume" or "amount"
            or "rating" or "quantity" or "qty" or "price" or "duration" or "minutes" or "latency" or "delay"
            or "frequency" or "freq" or "gewicht" or "kosten" or "poids" or "peso");

    /// <summary>Whether a name is too like that of an amount to be passed over for one that says nothing.</summary>
    public static bool SuggestsAmount(string name) => IsMeasure(name) ||
        Array.Exists(WordsOf(name), word => word is "rate" or "limit" or "load" or "traffic" or "bytes");

    /// <summary>Such as osmid and OBJECTID, in which "id" is no word of its own.</summary>
    public static bool EndsInId(string name) => name.EndsWith("id", StringComparison.OrdinalIgnoreCase) &&
        WordsOf(name)[^1] is not ("paid" or "bid");

    /// <summary>Whether a column numbers, dates or sorts the edges, and so holds neither ends nor weights.</summary>
    public static bool IsBookkeeping(string name) => IsMoment(name) || Plain(name) is "" or "id" or "edgeid" or "linkid"
        or "rowid" or "key" or "index" or "idx" or "unnamed0" or "label" or "type" or "kind" or "relation"
        or "interaction" or "remark" or "remarks" or "comment" or "comments" or "note" or "notes" or "description";

    /// <summary>Whether a column's numbers, whatever they are, measure nothing about an edge.</summary>
    public static bool IsNoWeight(string name) => IsBookkeeping(name) || (!IsMeasure(name) && WordsOf(name) is
        [.., "id" or "no" or "nr" or "index" or "code" or "port" or "lat" or "lon" or "lng" or "latitude" or "longitude"
        or "type" or "color" or "colour" or "group" or "layer" or "class" or "category" or "zip" or "protocol"]);

    /// <summary>Whether a column has a name that row numbers have, and holds them.</summary>
    public static bool NumbersRows(string name, List<SampleRow> body, int column) => body.CountsRows(column) &&
        Plain(name) is "line" or "row" or "edge" or "link" or "arc" or "branch" or "no" or "nr" or "number" or "seq";

    public static string Plain(string name) =>
        new string(Array.FindAll(name.ToCharArray(), char.IsLetterOrDigit)).ToLowerInvariant();

    // "time" is when, but "travel_time" is how long.
    static bool IsMoment(string name) => WordsOf(name) is ["time" or "ts" or "t" or "when" or "since" or "day"
        or "month" or "created" or "updated" or "epoch" or "unixtime" or "datetime"] or [_, .., "at"]
        or [.., "timestamp" or "date" or "year"] or ["timestamp", ..] or ["time", "stamp"]
        or ["start" or "end" or "unix" or "date" or "created" or "event", "time"];

    static string[] WordsOf(string name)
    {
        var spaced = new StringBuilder();
        for (var at = 0; at < name.Length; at++)
        {
            if (at > 0 && char.IsUpper(name[at]) && char.IsLower(name[at - 1])) spaced.Append(' ');
            spaced.Append(char.IsLetterOrDigit(name[at]) ? char.ToLowerInvariant(name[at]) : ' ');
        }

        return spaced.ToString().Split(' ', StringSplitOptions.RemoveEmptyEntries);
    }

    static string[] PlainNames(string[] header) =>
        Array.ConvertAll(header[..Math.Min(header.Length, MostColumnsSearched)], Plain);

    // Such as node1 and node2, bus0 and bus1, or protein_a and protein_b.
    static void AddSerial(List<NamedPair> pairs, string[] names)
    {
        for (var from = 0; from < names.Length; from++)
        {
            if (names[from] is not [_, _, .., '0' or '1' or 'a'] || !char.IsLetter(names[from][^2])) continue;
            var (stem, mark) = (names[from][..^1], names[from][^1]);
            var to = Array.IndexOf(names, stem + (char)(mark + 1));
            var isFirst = mark != '1' || !names.Contains(stem + '0');
            if (to >= 0 && isFirst) pairs.Add(new(from, to, stem) { IsSerial = true });
        }
    }

    static void AddMarked(List<NamedPair> pairs, string[] names, (string From, string To) mark)
    {
        for (var from = 0; from < names.Length; from++)
        {
            var name = names[from];
            var to = -1;
            var stem = "";
            if (name.StartsWith(mark.From, StringComparison.Ordinal))
                to = Array.IndexOf(names, mark.To + (stem = name[mark.From.Length..]));
            if (to < 0 && name.EndsWith(mark.From, StringComparison.Ordinal))
                to = Array.IndexOf(names, (stem = name[..^mark.From.Length]) + mark.To);
            if (to >= 0 && !pairs.Contains(new(from, to, stem))) pairs.Add(new(from, to, stem));
        }
    }

    // Such as "from" with "target", or "source_id" with "target".
    static void AddMixed(List<NamedPair> pairs, string[] names)
    {
        int from = Array.FindIndex(names, name => IsMarked(name, from: true)),
            to = Array.FindIndex(names, name => IsMarked(name, from: false));
        if (from >= 0 && to >= 0) pairs.Add(new(from, to, ""));
    }

    static bool IsMarked(string name, bool from)
    {
        foreach (var mark in Marks)
        {
            var start = from ? mark.From : mark.To;
            if (name.StartsWith(start, StringComparison.Ordinal) && IsNodeWord(name[start.Length..])) return true;
        }

        return false;
    }
}
