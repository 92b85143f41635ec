using System.Text;

namespace Congest.Graphs;

/// <summary>Tables that would read as a list of edges without a fault, and give a graph that nobody meant.</summary>
static class TableLookalikes
{
    const string OrInsist = "If every line is an edge, use --format edgelist";

    public static void RefuseOtherShapes(Reading file, List<SampleRow> sample, TableHead head)
    {
        if (file.Options.Format is not null) return;
        if (sample is [{ Fields: [var first, var second] }, _, ..] && ColumnNames.IsEnd(first) &&
            ColumnNames.SpeaksOfWeight(second))
        {
            throw file.Error(sample[0].Line, "the header names one end of an edge and a weight, but no other end",
                "Add the missing column. " + OrInsist);
        }

        if (IsBareMatrix(head.Body) || IsLabelledMatrix(sample))
        {
            throw file.Error(sample[0].Line, "this looks like an adjacency matrix, not a list of edges",
                "Save it as a list of edges or as Matrix Market. " + OrInsist);
        }

        if (head.Header is null && head.Body.Count > 2 && head.Body.TrueForAll(row => row[0] is "e" or "c") &&
            head.Body.Count(row => row[0] == "e" && row.HasNumberAt(1) && row.HasNumberAt(2)) > 2)
        {
            throw file.Error(sample[0].Line, "this looks like DIMACS without its header",
                "Add \"p edge NODES EDGES\" above the edges. " + OrInsist);
        }
    }

    /// <summary>Whether the first row is "nodes edges", as programming contests have it, and not an edge.</summary>
    public static bool BeginsWithCounts(Reading file, byte separator, List<SampleRow> body)
    {
        if (file.Options.Format is not null || body.Count < 2 || body[0].Fields is not [var first, var second] ||
            !long.TryParse(first, out var nodes) || !long.TryParse(second, out var edges))
        {
            return false;
        }

        using var rows = Rows.Of(file, separator);
        HashSet<long> seen = [];
        int found = 0, weighted = 0;
        while (rows.Next())
        {
            if (rows.Line <= body[0].Line) continue;
            if (!Words.TryCount(rows[0], out var from) || !Words.TryCount(rows[1], out var to)) return false;
            if (Math.Max(from, to) > nodes || ++found > edges) return false;
            seen.UnionWith([from, to]);
            if (rows.Count > 2) weighted++;
        }

        // A few edges between large, scattered numbers meet the tests above by chance.
        if (seen.Count > nodes || (seen.Count < nodes / 4 && found < Rows.SampleSize)) return false;
        var unlikeAnEdge = weighted == found || edges > nodes + 1;
        if (found == edges && seen.Count == nodes && (unlikeAnEdge || edges >= nodes))
        {
            file.Note($"Line {body[0].Line} was taken as the counts of nodes and edges, which it matches.");
            return true;
        }

        if (found < edges && !unlikeAnEdge && (edges != nodes || found < 3)) return false;
        throw file.Error(body[0].Line,
            $"this line may be an edge, or promise {nodes} nodes and {edges} edges, of which " +
            $"the file holds {seen.Count} and {found}",
            "If it is a header and the file is whole, remove it. " + OrInsist);
    }

    public static void NoteDoubts(Reading file, TableHead head)
    {
        var ends = file.Edges.Ends;
        if (head.Header is null && ends.Length > 4 && ends[1] == 1 && !ends[2..].ContainsAny(0, 1) &&
            !(head.Body[0].HasNumberAt(0) && head.Body[1].HasNumberAt(0)))
        {
            file.Note($"Line {head.Body[0].Line} was read as an edge, though no other touches its nodes. If it is a " +
                "header, name its columns source and target; if it is a title, remove it.");
        }

        SimilarLabels.Note(file);
    }

    static bool IsBareMatrix(List<SampleRow> rows) => rows.Count > 2 && rows.Index().All(row =>
        (row.Item.Fields.Length == rows.Count ||
            (rows.Count > Rows.SampleSize / 2 && row.Item.Fields.Length > rows.Count)) &&
        DecimalWeight.IsZero(Encoding.UTF8.GetBytes(row.Item[row.Index])));

    // The first row names the columns as the first column names the rows.
    static bool IsLabelledMatrix(List<SampleRow> rows)
    {
        if (rows.Count < 3 || rows[1].Fields.Length < 3) return false;
        var corner = rows[0].Fields.Length - rows[1].Fields.Length + 1;
        var isNumbered = rows[0].HasNumberAt(0);
        return corner is 0 or 1 && !(isNumbered && rows.Count < 5) &&
            (rows.Count == rows[1].Fields.Length || rows.Count == Rows.SampleSize) &&
            rows.Skip(1).Index().All(row => row.Item[0] == rows[0][row.Index + corner] && row.Item.HasNumberAt(1));
    }
}
