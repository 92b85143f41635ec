using System.Text;

namespace Congest.Graphs;

/// <summary>
/// Almost any text splits into two columns without a fault. These are the tests of whether they look like edges.
/// </summary>
sealed class TableDoubts(Reading file, Table table, TableColumns columns)
{
    public const string OrInsist = "If every row is an edge as it stands, use --format edgelist";

    readonly List<SampleRow> body = table.Head.Body;
    readonly EdgePattern pattern = new(file);
    readonly int from = columns.Ends.From, to = columns.Ends.To;

    public static void Check(Reading file, Table table, TableColumns columns)
    {
        if (file.Edges.Count == 0) return;
        var doubts = new TableDoubts(file, table, columns);
        if (!columns.Ends.AreCertain && doubts.WhyNoEnds() is var (cause, remedy))
            throw file.Error(table.Head.Body[0].Line, cause, $"{remedy}. {OrInsist}");
        if (table.Head.Header is null) doubts.CheckFirstRow();
        else doubts.CheckRowBelowHeader();
        if (columns.Ignored is { AnyIsFaulty: true } ignored) doubts.CheckIgnoredWeights(ignored);
        doubts.CheckLastRow();
        if (!columns.Ends.AreCertain) RowBlocks.RefuseNodesBelowEdges(file);
        doubts.CheckRulers();
        OddSpaces.RefuseTwins(file);
        SimilarLabels.RefuseTwinNumbers(file, "use --format edgelist");
    }

    static bool IsUnbalanced(string label) =>
        label.Count(next => next is '(' or '[' or '{') != label.Count(next => next is ')' or ']' or '}');

    static string[] WordsOf(string label) =>
        string.Concat(label.Select(next => char.IsLetterOrDigit(next) || next is '_' or '.' ? next : ' '))
            .Split(' ', StringSplitOptions.RemoveEmptyEntries);

    /// <summary>A label's kinds of character in order, such as "Aa9" for Node12.</summary>
    static string Outline(string label)
    {
        var outline = new StringBuilder();
        foreach (var next in label)
        {
            var kind = char.IsDigit(next) ? '9' : char.IsUpper(next) ? 'A' : char.IsLetter(next) ? 'a' : next;
            if (outline.Length == 0 || outline[^1] != kind) outline.Append(kind);
        }

        return outline.ToString();
    }

    (string Cause, string Remedy)? WhyNoEnds()
    {
        const string Choose = "If other columns hold the ends, name them with --source and --target";
        if (table.Sample is [{ Fields: [var first, var second] }, _, ..] && ColumnNames.IsEnd(first) &&
            ColumnNames.SpeaksOfWeight(second))
        {
            return ("the header names one end of an edge and a weight, but no other end", "Add the missing column");
        }

        if (body.TrueForAll(row => row[0] is "e" or "a" or "c") && columns.Names.Length == 0 &&
            body.Count(row => row[0] == "e" || row.Fields.Length == 4) > 1 &&
            body.TrueForAll(row => row[0] == "c" || row.Fields.Length > 2) &&
            body.FindAll(row => row[0] != "c") is var edges && edges.IsNumeric(1) && edges.IsNumeric(2))
        {
            return ("this looks like DIMACS without its header", "Add \"p edge NODES EDGES\" above the edges");
        }

        if (body.TrueForAll(row => IsUnbalanced(row[from]) || IsUnbalanced(row[to])))
            return ("a bracket opens in one field and closes in another", "Put one edge, and nothing else, on a line");
        if (body.Count > 1 && body.Values(to).Count <= 2 && !body.Exists(row => row[to].Any(char.IsLetterOrDigit)) &&
            body.Exists(row => row[to].AsSpan().ContainsAny("-=<>:")))
        {
            return ($"{Excerpt.Of(body[0][to])} stands where a node should", Choose);
        }

        if (!table.Head.NamesEnds && TableLookalikes.IsGridOfNumbers(body, columns, pattern))
            throw DamagedMatrix.Error(file, table, body);
        if (pattern.EndsMeet) return null;
        if (body.Exists(row => row.HasFractionAt(from)) != body.Exists(row => row.HasFractionAt(to)) ||
            (body.Count > 2 && body.IsNumeric(to) && body.Exists(row => row.HasFractionAt(to)) && IsMatching))
        {
            if (body.IsNumeric(from) || body.IsNumeric(to))
                return ("a column that should hold ends holds fractions, and no node of the other", Choose);
        }

        if (HidesEnds())
        {
            return ($"{Excerpt.Of(body[0][from])} and {Excerpt.Of(body[0][to])} seem to hold more than a node each",
                "Part the ends and the weight by one separator, with no other punctuation");
        }

        return columns.Names.Length > 0 && !table.Head.NamesEnds && body.Count > 2 && IsMatching
            ? ("no two rows share a label, so this looks like a table of nodes and not of edges", Choose)
            : null;
    }

    bool IsMatching => file.NodeCount == 2 * file.Edges.Count;

    // The two columns share no label, yet their words do: "1 2;" or "a-b 3" or "a: b 3".
    bool HidesEnds()
    {
        var words = body.ConvertAll(row => (From: WordsOf(row[from]), To: WordsOf(row[to])));
        if (words.TrueForAll(row => row.From.Length == 2) && body.IsNumeric(to) &&
            Overlap(words.Select(row => row.From[0]), words.Select(row => row.From[1])) &&
            body.IsDistinct(from))
        {
            return true;
        }

        return words.TrueForAll(row => row is ([_], [_, ..])) &&
            Overlap(words.Select(row => row.From[0]), words.Select(row => row.To[0])) &&
            !words.TrueForAll(row => row.From[0] == row.To[0]);

        static bool Overlap(IEnumerable<string> some, IEnumerable<string> others) =>
            some.ToHashSet() is var set && set.Intersect(others).Count() is > 0 and var shared &&
            4 * shared >= Math.Min(set.Count, others.Distinct().Count());
    }

    // A header or a title of two words reads as an edge that no other touches, and makes the minimum cut 0.
    void CheckFirstRow()
    {
        if (body.Count < 3 || !IsAlone(0) || (body[0].HasWeightAt(columns.Weight ?? 2) && !body[0].CountsColumns(0)))
            return;
        string[] own = [body[0][from], body[0][to]];
        var below = body.Skip(1).SelectMany(row => (string[])[row[from], row[to]]).ToList();
        var isAlike = own.All(label => below.Exists(other => Outline(other) == Outline(label)));
        if (isAlike && (own.All(label => label.Any(char.IsDigit)) ||
            below.TrueForAll(label => own.All(other => other.Length == label.Length))))
        {
            return;
        }

        // Where other edges stand alone too, one more is no surprise, unless it also has a word for its weight.
        var hasWordForWeight = columns.Ignored is { WordyRows: [{ Edge: 0 }, ..] };
        if (isAlike && !hasWordForWeight && OthersStandAlone()) return;
        throw file.Error(body[0].Line,
            $"{Excerpt.Of(string.Join(' ', body[0].Fields))} may be a header, or an edge that no other touches",
            $"If it is a header, {(own.Any(label => label.All(char.IsDigit)) ? "remove it"
                : "use " + EndColumns.Option(body[0].Fields, from, to))}. If it is an edge, use --format edgelist");
    }

    bool OthersStandAlone()
    {
        var ends = file.Edges.Ends;
        var degrees = new byte[file.NodeCount];
        foreach (var node in ends) degrees[node] = (byte)Math.Min(degrees[node] + 1, 2);
        for (var edge = 3; edge < file.Edges.Count; edge++)
        {
            if (degrees[ends[2 * edge]] + degrees[ends[2 * edge + 1]] == 2) return true;
        }

        return IsMatching;
    }

    // So does a second header, of units or types, above ends that are numbers.
    void CheckRowBelowHeader()
    {
        if (body.Count < 3 || body[0].Fields.Any(field => field.Any(char.IsAsciiDigit)) || !TouchesNothing(0)) return;
        if (body[1..].IsNumeric(from) && body[1..].IsNumeric(to)) throw NoEdge(body[0].Line, body[0][from]);
    }

    void CheckIgnoredWeights(IgnoredWeights ignored)
    {
        if (RowBlocks.OfDifferentShapes(table) is { } blocks) throw blocks;
        foreach (var (edge, line, word) in ignored.AnyIsNumber ? ignored.WordyRows : [])
        {
            if (TouchesNothing(edge)) throw NoEdge(line, word);
        }
    }

    GraphFileException NoEdge(int line, string word) => file.Error(line,
        $"this row has {Excerpt.Of(word)} where the others have a number, and it touches no edge",
        "If it is a second header, a row of units or a footer, remove it. If it is an edge, use --format edgelist");

    // So does a last line such as "Total 42".
    void CheckLastRow()
    {
        var last = file.Edges.Count - 1;
        if (last < 3 || !IsAlone(last)) return;
        var (one, other) = (Label(file.Edges.Ends[^2]), Label(file.Edges.Ends[^1]));
        var above = body.Take(last).ToList();
        if (above.Exists(row => row.HasNumberAt(from) == IsNumber(one) && row.HasNumberAt(to) == IsNumber(other)) &&
            file.Edges.UnweightedCount != 1 | file.Edges.HasWeight(last))
        {
            return;
        }

        throw file.Error(0, $"the last row, {Excerpt.Of($"{one} {other}")}, is unlike the rest and touches no edge",
            "If it is a footer, remove it. If it is an edge, use --format edgelist");

        static bool IsNumber(string label) => DecimalWeight.IsNumber(Encoding.UTF8.GetBytes(label));
    }

    void CheckRulers()
    {
        for (var node = 0; node < file.NodeCount; node++)
        {
            if (!Rows.IsRuler(file.Labels[node])) continue;
            throw file.Error(0, $"{Excerpt.Of(file.Labels[node])} seems to be a ruled line or a gap, and no node",
                "Remove its rows. " + OrInsist);
        }
    }

    string Label(int node) => Encoding.UTF8.GetString(file.Labels[node]);

    bool IsAlone(int edge) => file.Edges.Ends[2 * edge] != file.Edges.Ends[2 * edge + 1] && TouchesNothing(edge);

    bool TouchesNothing(int edge)
    {
        var ends = file.Edges.Ends;
        int one = ends[2 * edge], other = ends[2 * edge + 1];
        return !ends[..(2 * edge)].ContainsAny(one, other) && !ends[(2 * edge + 2)..].ContainsAny(one, other);
    }
}
