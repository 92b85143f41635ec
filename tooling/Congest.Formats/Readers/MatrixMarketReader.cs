using System.Text;

namespace Congest.Graphs;

/// <summary>Matrix Market: a square matrix, sparse or dense, whose entry (i, j) is an edge between i and j.</summary>
static class MatrixMarketReader
{
    public static void Read(Reading file)
    {
        var lines = new Lines(file.Text);
        lines.NextContent([], out var first);
        var banner = ReadBanner(file, first, lines.Number);
        lines.NextContent("%"u8, out var size);
        var words = new Words(size);
        long entries = 0;
        if (!words.NextCount(out var rows) || !words.NextCount(out var columns) ||
            (!banner.IsDense && !words.NextCount(out entries)) || !words.Next().IsEmpty)
        {
            throw file.Error(lines.Number, $"{Excerpt.Of(size)} is not the size of a matrix",
                banner.IsDense ? "Write \"rows columns\"" : "Write \"rows columns entries\"");
        }

        if (rows != columns)
        {
            throw file.Error(lines.Number, $"the matrix is {rows} by {columns}, and only a square one is a graph",
                "If it is bipartite, list its edges with different labels for rows and columns");
        }

        var nodes = file.NumberNodes(rows, lines.Number);
        file.UseUnnamedWeights("the matrix's entries");
        file.IsDirected = banner.Symmetry == "general";
        if (banner.IsDense) ReadDense(file, lines, banner, nodes);
        else ReadSparse(file, lines, banner, entries);
    }

    static Banner ReadBanner(Reading file, ReadOnlySpan<byte> text, int line)
    {
        var words = Encoding.UTF8.GetString(text).TrimStart('%').ToLowerInvariant()
            .Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries);
        if (words is not ["matrixmarket", "matrix", "coordinate" or "array", var field, var symmetry] ||
            field is not ("real" or "double" or "integer" or "unsigned-integer" or "complex" or "pattern") ||
            symmetry is not ("general" or "symmetric" or "skew-symmetric" or "hermitian") ||
            (words[2], field) is ("array", "pattern"))
        {
            throw file.Error(line, $"{Excerpt.Of(text)} is not a Matrix Market banner",
                "Begin with one such as \"%%MatrixMarket matrix coordinate real symmetric\", or use --format edgelist");
        }

        if (!file.Options.Unweighted && (field == "complex" || symmetry == "skew-symmetric"))
        {
            throw file.Error(line, "a complex or skew-symmetric matrix has entries that are not weights of 0 or more",
                "Use --unweighted to take its pattern");
        }

        return new Banner(words[2] == "array", field == "pattern" ? 0 : field == "complex" ? 2 : 1, symmetry);
    }

    static void ReadSparse(Reading file, Lines lines, Banner banner, long promised)
    {
        var headerLine = lines.Number;
        file.Edges.Reserve(promised, file.Text.Count);
        while (lines.NextContent("%"u8, out var line))
        {
            var words = new Words(line);
            var row = file.NumberedNode(words.Next(), lines.Number);
            var column = file.NumberedNode(words.Next(), lines.Number);
            var value = ReadValue(file, words, banner, lines.Number, out _);
            file.AddMatrixEntry(row, column, value, lines.Number);
        }

        if (file.Edges.Count != promised) throw file.WrongCount(headerLine, promised, file.Edges.Count, "entries");
    }

    // Column by column. A symmetric matrix gives each from the diagonal down, and a skew one from below it.
    static void ReadDense(Reading file, Lines lines, Banner banner, int nodes)
    {
        var (isGeneral, skip) = (banner.Symmetry == "general", banner.Symmetry == "skew-symmetric" ? 1 : 0);
        var promised = isGeneral ? (long)nodes * nodes : (long)nodes * (nodes + 1 - 2 * skip) / 2;
        int headerLine = lines.Number, row = skip, column = 0, found = 0;
        while (lines.NextContent("%"u8, out var line))
        {
            if (found++ >= promised) continue;
            var value = ReadValue(file, new Words(line), banner, lines.Number, out var isZero);
            if (!isZero) file.AddMatrixEntry(row, column, value, lines.Number);
            if (++row < nodes) continue;
            column++;
            row = isGeneral ? 0 : column + skip;
        }

        if (found != promised) throw file.WrongCount(headerLine, promised, found, "entries");
    }

    static ReadOnlySpan<byte> ReadValue(Reading file, Words words, Banner banner, int line, out bool isZero)
    {
        ReadOnlySpan<byte> value = default;
        var count = 0;
        for (isZero = banner.IsDense; words.Next() is { IsEmpty: false } word; count++)
        {
            value = word;
            isZero = isZero && DecimalWeight.IsZero(word);
        }

        return count == banner.Values
            ? value
            : throw file.Error(line, $"the banner gives an entry {banner.Values} values, and this one has {count}",
                "Correct the line or the banner");
    }

    sealed record Banner(bool IsDense, int Values, string Symmetry);
}
