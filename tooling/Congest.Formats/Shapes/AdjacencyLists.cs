using System.Text;

namespace Congest.Graphs;

/// <summary>Reads a row for each node, with the node first and then its neighbours, and counts what it met.</summary>
sealed class AdjacencyLists(Reading file, Table table, int lastLineOfTitle)
{
    static readonly char[] Wrapping = [' ', '\t', '[', ']', '{', '}', '"', '\''];

    int heads;
    bool anyHeadHasBlank;

    public int RowCount { get; private set; }

    /// <summary>Whether no node has two rows.</summary>
    public bool HeadsAreDistinct => heads == RowCount;

    /// <summary>Whether every neighbour has a row of its own.</summary>
    public bool IsClosed => file.NodeCount == heads;

    /// <summary>How often a neighbour was one that has a row.</summary>
    public int KnownMentions { get; private set; }

    public int FewestNeighbours { get; private set; } = int.MaxValue;

    public int MostNeighbours { get; private set; }

    /// <summary>Whether some field held several neighbours, as in <c>a,"b;c"</c>.</summary>
    public bool HasInnerLists { get; private set; }

    /// <summary>Whether every row could also be neighbours with a weight after each.</summary>
    public bool AllRowsAreEven { get; private set; } = true;

    /// <summary>Whether every row could also be a degree and then that many neighbours.</summary>
    public bool AllRowsBeginWithDegree { get; private set; } = true;

    /// <summary>Where the colon after a row's node stands, or -1.</summary>
    public static int Colon(ReadOnlySpan<byte> line)
    {
        for (var at = 0; line[at..].IndexOf((byte)':') is >= 0 and var skip; at++)
        {
            at += skip;
            if (at > 0 && (at + 1 == line.Length || line[at + 1] is (byte)' ' or (byte)'\t' or (byte)'['))
            {
                var head = Words.Trim(line[..at]);
                return head.ContainsAny(",;|\t{"u8) || head.Count((byte)'"') % 2 == 1 ? -1 : at;
            }
        }

        return -1;
    }

    /// <summary>Numbers the nodes that have rows. If asked, it gives up at a node's second row.</summary>
    public bool ReadHeads(bool hasColons, bool mustBeDistinct)
    {
        foreach (var (line, head, _) in Split(hasColons))
        {
            if (head.Length == 0) throw file.Error(line, "this row has no node before its neighbours", "Give it one");
            file.NamedNode(Encoding.UTF8.GetBytes(head), line);
            (heads, RowCount) = (file.NodeCount, RowCount + 1);
            anyHeadHasBlank |= head.Contains(' ');
            if (mustBeDistinct && !HeadsAreDistinct) return false;
        }

        return RowCount > 0;
    }

    public void ReadNeighbours(bool hasColons)
    {
        List<string> neighbours = [];
        foreach (var (line, head, fields) in Split(hasColons))
        {
            neighbours.Clear();
            foreach (var field in fields) AddPieces(neighbours, field, isList: hasColons || fields.Length == 1);
            var from = file.NamedNode(Encoding.UTF8.GetBytes(head), line);
            foreach (var neighbour in neighbours)
            {
                var to = file.NamedNode(Encoding.UTF8.GetBytes(neighbour), line);
                if (to < heads) KnownMentions++;
                file.AddEdge(from, to, null, line);
            }

            var count = neighbours.Count;
            (FewestNeighbours, MostNeighbours) = (Math.Min(FewestNeighbours, count), Math.Max(MostNeighbours, count));
            HasInnerLists |= !hasColons && fields.Length == 1 && count > 1;
            AllRowsAreEven &= count % 2 == 0;
            AllRowsBeginWithDegree &= count > 0 && neighbours[0] == $"{count - 1}";
        }

        if (lastLineOfTitle > 0) file.Note($"The lines up to {lastLineOfTitle} were taken as a title or a header.");
        file.Note("Each row was read as a node and its neighbours.");
        file.Format = GraphFormat.AdjacencyList;
    }

    /// <summary>A neighbour that has no row and is unlike those that do: a weight, or a node with one.</summary>
    public string? OddNeighbour()
    {
        var anyHeadIsNumber = Enumerable.Range(0, heads).Any(node => DecimalWeight.IsNumber(file.Labels[node]));
        var allAreWhole = Enumerable.Range(0, heads).All(node => Words.TryCount(file.Labels[node], out _));
        for (var node = heads; node < file.NodeCount; node++)
        {
            var label = file.Labels[node];
            if (label.ContainsAny(":=()"u8) || (!anyHeadIsNumber && DecimalWeight.IsNumber(label)) ||
                (allAreWhole && !Words.TryCount(label, out _) && char.IsAsciiDigit((char)label[0])) ||
                (!anyHeadHasBlank && label.Contains((byte)' ')))
            {
                return Encoding.UTF8.GetString(label);
            }
        }

        return null;
    }

    // A field is one neighbour if it is a node with a row. Else it may be a list, whose commas go before its blanks.
    void AddPieces(List<string> neighbours, string field, bool isList)
    {
        if (field.Length == 0) return;
        if (!isList || IsHead(field))
        {
            neighbours.Add(field);
            return;
        }

        var pieces = field.AsSpan().ContainsAny(",;|\t") || anyHeadHasBlank
            ? field.Split(',', ';', '|', '\t')
            : field.Split((char[]?)null);
        neighbours.AddRange(pieces.Select(piece => piece.Trim().Trim(Wrapping)).Where(piece => piece.Length > 0));
    }

    bool IsHead(string label) => Encoding.UTF8.GetBytes(label) is var bytes && file.Labels.Contains(bytes) &&
        file.Labels.Intern(bytes) < heads;

    IEnumerable<(int Line, string Head, string[] Fields)> Split(bool hasColons)
    {
        // Under a separator that no text has, a row is its whole line.
        using var rows = hasColons ? new PlainRows(file, 0) : table.Open();
        while (rows.Next())
        {
            if (rows.Line <= lastLineOfTitle) continue;
            if (!hasColons)
            {
                var fields = rows.Fields();
                yield return (rows.Line, fields[0], fields[1..]);
                continue;
            }

            var colon = Colon(rows.Raw(0));
            if (colon < 0) throw file.Error(rows.Line, "this row has no colon after its node", "Give it one");
            yield return (rows.Line, Encoding.UTF8.GetString(rows.Raw(0)[..colon]).Trim().Trim('"', '\''),
                [Encoding.UTF8.GetString(rows.Raw(0)[(colon + 1)..]).Trim()]);
        }
    }
}
