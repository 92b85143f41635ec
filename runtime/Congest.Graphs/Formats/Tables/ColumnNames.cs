namespace Congest.Graphs;

/// <summary>What people call the columns of a table of edges.</summary>
static class ColumnNames
{
    static readonly string[] Sources =
        ["source", "from", "src", "origin", "start", "tail", "sender", "parent", "u", "i"];

    static readonly string[] Targets =
    [
        "target", "to", "dst", "dest", "destination", "tgt", "end", "head", "receiver", "recipient", "child", "v", "j",
    ];

    /// <summary>The columns of an edge's two ends, if the names say which they are.</summary>
    public static (int From, int To)? Ends(string[] header)
    {
        var names = Array.ConvertAll(header, Plain);
        var (from, to) = (Find(names, Sources), Find(names, Targets));
        if (from >= 0 && to >= 0) return (from, to);
        for (from = 0; from < Math.Min(names.Length, Rows.SampleSize); from++)
        {
            // node1 and node2, or protein_a and protein_b.
            if (names[from] is not [_, _, .., '1' or 'a'] || !char.IsLetter(names[from][^2])) continue;
            to = Array.IndexOf(names, names[from][..^1] + (char)(names[from][^1] + 1));
            if (to >= 0) return (from, to);
        }

        return null;
    }

    /// <summary>Whether these are names that stay a header even if a node has one of them too.</summary>
    public static bool NameEndsUnmistakably(SampleRow row) => Ends(row.Fields) is var (from, to) &&
        (Plain(row[from]), Plain(row[to])) is ("source", "target") or ("from", "to") or ("fromnodeid", "tonodeid");

    public static bool IsEnd(string name) => Find([Plain(name)], [.. Sources, .. Targets]) == 0;

    public static bool SpeaksOfWeight(string name) => Plain(name) is "value" or "capacity" ||
        name.Contains("weight", StringComparison.OrdinalIgnoreCase);

    /// <summary>Whether a column numbers or dates the edges, so that its numbers are not weights.</summary>
    public static bool IsBookkeeping(string name) => name.EndsWith("_id", StringComparison.OrdinalIgnoreCase) ||
        Plain(name) is "" or "id" or "edgeid" or "key" or "index" or "unnamed0" or "label" or "type" or "timestamp"
            or "date" or "year";

    static int Find(string[] names, string[] stems)
    {
        foreach (var stem in stems)
        {
            var column = Array.IndexOf(names, stem);
            for (var at = 0; column < 0 && stem.Length > 1 && at < names.Length; at++)
            {
                if (names[at].StartsWith(stem, StringComparison.Ordinal) &&
                    names[at][stem.Length..] is "id" or "node" or "nodeid" or "name" or "label" or "vertex")
                {
                    column = at;
                }
            }

            if (column >= 0) return column;
        }

        return -1;
    }

    static string Plain(string name) =>
        new string(Array.FindAll(name.ToCharArray(), char.IsLetterOrDigit)).ToLowerInvariant();
}
