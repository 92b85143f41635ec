namespace Congest.Graphs;

/// <summary>R's write.table begins each row with a name of its own, in a column that the header leaves out.</summary>
static class RowNames
{
    public static bool AreBelow(SampleRow header, List<SampleRow> body, byte separator)
    {
        if (!AreOneWider(header, body)) return false;
        var areNumbered = body.TrueForAll(row => row.CountAt(0) > 0);
        if (areNumbered && !body.IsNumeric(1)) return body[0][0] == "1" || body.Count > 2;
        if (header[0] == "V1") return true;
        if (header.IsQuoted && body[0].IsQuoted && (body.CountsRows(0) || (areNumbered && separator == Rows.Blanks)))
            return true;

        // The extra field may also be the last: a weight that has no name, or the digits after a decimal comma.
        var (from, to) = ColumnNames.Ends(header.Fields) ?? (0, 1);
        var lastIsExplained = header.Fields.Length > 2 && separator != ',';
        return body.GivesGraph(from + 1, to + 1) &&
            ((lastIsExplained && body.CountsRows(0)) || !body.GivesGraph(from, to));
    }

    /// <summary>Whether a row that names no ends is R's header all the same, and not a title.</summary>
    public static bool IsHeader(SampleRow row, List<SampleRow> body) => row.Fields.Length > 1 &&
        (row.IsQuoted || row[0] == "V1" || ColumnNames.IsMeasure(row[2])) && AreOneWider(row, body) &&
        body.TrueForAll(below => below.CountAt(0) > 0);

    static bool AreOneWider(SampleRow header, List<SampleRow> body) => body.Count > 1 && body.IsDistinct(0) &&
        body.TrueForAll(row => row.Fields.Length == header.Fields.Length + 1);
}
