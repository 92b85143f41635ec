using System.Text;

namespace Congest.Graphs;

/// <summary>An adjacency matrix, bare or with names, as NumPy, pandas, R and spreadsheets save one.</summary>
sealed class MatrixShape(Reading file, Table table, MatrixLayout layout)
{
    readonly WeightCells weights = new(file, table.Separator);
    readonly HashSet<string> diagonal = [];

    // The entries above the diagonal add a hash to this, and those below take theirs away.
    long balance;
    bool anyAbove, anyBelow, allAreBits = true, namesMatch;
    GraphFileException? fault;

    public static void Read(Table table)
    {
        if (AtEachTab(table) is { } tabbed && MatrixLayout.Of(tabbed) is not null) table = tabbed;
        var layout = MatrixLayout.Of(table) ?? throw table.File.Error(0, "this is not a square matrix of numbers",
            "Give it as many rows as columns, with or without a name for each");
        var matrix = new MatrixShape(table.File, table, layout);
        matrix.ReadRows();
        if (matrix.fault is not null) throw matrix.fault;
    }

    public static Candidate? Propose(Table table, Reading? asEdges) =>
        AtEachTab(table) is { } tabbed && ProposeAsSplit(tabbed, null) is { Fit: >= Fit.Doubtful } candidate &&
        tabbed.Sample.Exists(row => row.Fields.Contains(""))
            ? candidate
            : ProposeAsSplit(table, asEdges);

    // In a list of edges two tabs in a row are padding. In a matrix they have an empty cell between them.
    static Table? AtEachTab(Table table) => table.Separator == Rows.Blanks && table.Sample.Count > 1 &&
        table.Sample.Take(TableHead.MostTitleRows).Any(row => row.Fields.Length >= table.Sample.Count / 2) &&
        table.File.Text.AsSpan().IndexOf("\t\t"u8) >= 0
            ? new Table(table.File, GraphFormat.Tsv)
            : null;

    static Candidate? ProposeAsSplit(Table table, Reading? asEdges)
    {
        if (MatrixLayout.Of(table) is not { } layout) return null;
        MatrixShape? matrix = null;
        var candidate = Candidate.Try(table.File, Fit.Doubtful, "an adjacency matrix", "use --format matrix",
            trial => (matrix = new MatrixShape(trial, table, layout)).ReadRows());
        if (candidate.Result is null)
            return layout.Size > Rows.SampleSize / 2 ? candidate with { Fit = Fit.Proven } : null;
        if (matrix!.Judge(asEdges is null ? null : new EdgePattern(asEdges)) is not { } fit) return null;
        return fit == Fit.Proven && matrix.fault is not null
            ? candidate with { Fit = fit, Result = null, Fault = matrix.fault }
            : candidate with { Fit = fit };
    }

    Fit? Judge(EdgePattern? asEdges)
    {
        var size = layout.Size;
        if (!anyAbove && !anyBelow && !(namesMatch && table.Sample[^1].Fields.Length > size)) return null;
        var (isSymmetric, isHollow) = (balance == 0, diagonal.SetEquals([""]));
        var isTriangular = isHollow && anyAbove != anyBelow;
        var namesAreText = layout.ColumnNames?.All(name => !DecimalWeight.IsNumber(Encoding.UTF8.GetBytes(name)));
        var mayBeTableOfEdges = layout.ColumnNames is ["V1", "V2", "V3"];
        if (namesMatch && ((namesAreText == true && !mayBeTableOfEdges) || isSymmetric || isHollow)) return Fit.Proven;
        if (size < 3) return null;
        // Rows and columns that are named differently may be two kinds of node, and then symmetry is no accident.
        var namesDiffer = layout is { ColumnNames: not null, HasRowNames: true } && !namesMatch;
        if (isSymmetric ? size > 3 || isHollow : !namesDiffer && (isTriangular || (isHollow && size > 3)))
            return Fit.Proven;
        if (namesMatch || allAreBits) return Fit.Doubtful;
        if (isSymmetric) return diagonal.Count > 1 && asEdges is { IsNatural: true } ? Fit.Faint : Fit.Doubtful;
        if (isHollow) return Fit.Doubtful;
        return size > 3 && (asEdges is null || asEdges.Loops > 0 ||
            (size > 4 && !asEdges.IsNatural && layout.ColumnNames is null))
            ? Fit.Doubtful
            : null;
    }

    void ReadRows()
    {
        var nodeOfColumn = NameNodes();
        using var rows = table.Open();
        for (int row = 0, first = layout.HasRowNames ? 1 : 0; rows.Next();)
        {
            if (rows.Line <= layout.LastLineAbove) continue;
            var entries = rows.Count - first;
            if (entries > layout.Size || (entries < layout.Size && layout.ColumnNames is null))
            {
                throw file.Error(rows.Line, $"this row has {entries} entries, in a matrix of {layout.Size} rows",
                    "Correct the row");
            }

            for (var column = 0; column < layout.Size; column++)
                ReadEntry(row, nodeOfColumn[column], rows[first + column], rows.Line);
            row++;
        }

        Hold(() =>
        {
            weights.Finish();
            file.UseUnnamedWeights("the matrix's entries");
        });
        (file.Format, file.IsDirected) = (GraphFormat.Matrix, balance != 0 && anyAbove && anyBelow);
        file.Note($"This was read as an adjacency matrix of {layout.Size} nodes, in which 0 is no edge." +
            (file.NumberedNodes is null ? "" : " The nodes are numbered from 1."));
    }

    /// <summary>Makes a node of each row, and returns the node of each column.</summary>
    int[] NameNodes()
    {
        int[] inOrder = [.. Enumerable.Range(0, layout.Size)];
        if (layout.HasRowNames)
        {
            using var rows = table.Open();
            while (rows.Next())
            {
                if (rows.Line > layout.LastLineAbove) Declare(rows[0], rows.Line);
            }
        }
        else if (layout.ColumnNames is null)
        {
            file.NumberNodes(layout.Size, 0);
        }

        if (layout.ColumnNames is null) return inOrder;
        var names = Array.ConvertAll(layout.ColumnNames, Encoding.UTF8.GetBytes);
        foreach (var name in layout.HasRowNames ? [] : names) Declare(name, layout.LastLineAbove);
        if (!layout.HasRowNames) return inOrder;
        namesMatch = Array.TrueForAll(names, name => file.Labels.Contains(name));
        if (namesMatch) return Array.ConvertAll(names, name => file.Labels.Intern(name));
        // R turns the names 1 and "New York" into X1 and New.York, and calls columns that have none V1, V2 and so on.
        namesMatch = Array.TrueForAll(inOrder, node => ColumnNames.Plain(layout.ColumnNames[node]) is var name &&
            ColumnNames.Plain(Encoding.UTF8.GetString(file.Labels[node])) is var own &&
            (name == own || name == "x" + own || (name == $"v{node + 1}" && own == $"{node + 1}")));
        return inOrder;
    }

    void Declare(ReadOnlySpan<byte> name, int line)
    {
        var count = file.NodeCount;
        if (file.NamedNode(name, line) < count)
            throw file.Error(line, $"a second row is named {Excerpt.Of(name)}", "Give each a name of its own");
    }

    void ReadEntry(int row, int column, ReadOnlySpan<byte> cell, int line)
    {
        if (cell is [(byte)'0'] or [(byte)'-'] || Words.Same(cell, "false"u8) ||
            (cell.ContainsAny("0"u8) && DecimalWeight.IsZero(cell)))
        {
            cell = [];
        }

        if (Words.Same(cell, "true"u8)) cell = "1"u8;
        if (row == column) diagonal.Add(DecimalWeight.IsNumber(cell) ? Encoding.UTF8.GetString(cell) : "");
        if (cell.IsEmpty) return;
        allAreBits &= cell is [(byte)'1'];
        if (row == column)
        {
            if (DecimalWeight.IsNumber(cell)) file.AddEdge(row, row, default(DecimalWeight), line);
            return;
        }

        DecimalWeight.Parse(cell.TrimStart((byte)'-'), cell.Contains((byte)',') ? (byte)',' : (byte)'.', out var value);
        balance += (row < column ? 1L : -1L) *
            HashCode.Combine(Math.Min(row, column), Math.Max(row, column), value);
        (anyAbove, anyBelow) = (anyAbove || row < column, anyBelow || row > column);
        DecimalWeight? weight = null;
        try
        {
            // Even where weights are ignored, NA does not say whether there is an edge.
            if (!DecimalWeight.IsNumber(cell))
            {
                throw file.Error(line, $"the entry {Excerpt.Of(cell)} is not a finite number",
                    "Write 0 where there is no edge");
            }

            if (fault is null && !file.Options.Unweighted) weight = weights.Read(cell, line);
        }
        catch (GraphFileException found)
        {
            fault ??= found;
        }

        file.AddEdge(row, column, weight, line);
    }

    // A bad entry is a fault only if this is a matrix, which the rest must still show.
    void Hold(Action check)
    {
        try
        {
            check();
        }
        catch (GraphFileException found)
        {
            fault ??= found;
        }
    }
}
