namespace Congest.Graphs;

/// <summary>What a column of the first rows seems to hold.</summary>
static class SampleColumns
{
    public static bool IsNumeric(this List<SampleRow> rows, int column) =>
        rows.TrueForAll(row => row.HasNumberAt(column));

    public static bool IsText(this List<SampleRow> rows, int column) =>
        rows.TrueForAll(row => row[column].Length > 0 && !row.HasWeightAt(column));

    public static bool IsDistinct(this List<SampleRow> rows, int column) => rows.Values(column).Count == rows.Count;

    public static HashSet<string> Values(this List<SampleRow> rows, int column) => [.. rows.Select(row => row[column])];

    public static string FirstValue(this List<SampleRow> rows, int column) =>
        rows.Find(row => row[column] != "")?[column] ?? "";

    /// <summary>Whether it goes up by one a row, from 0 or 1.</summary>
    public static bool CountsRows(this List<SampleRow> rows, int column) =>
        rows.Count > 1 && rows[0].CountAt(column) is 0 or 1 && rows.GoesUpByOne(column);

    public static bool GoesUpByOne(this List<SampleRow> rows, int column) => rows[0].CountAt(column) is { } first &&
        rows.Index().All(row => row.Item.CountAt(column) == first + row.Index);

    /// <summary>
    /// Whether two columns give something like a graph: they share a label, hold no fractions, and have few loops
    /// and many different pairs.
    /// </summary>
    public static bool GivesGraph(this List<SampleRow> rows, int from, int to) =>
        rows.Values(from).Overlaps(rows.Values(to)) &&
        !rows.Exists(row => row.HasFractionAt(from) || row.HasFractionAt(to)) &&
        4 * rows.Count(row => row[from] == row[to]) < rows.Count &&
        2 * rows.DistinctBy(row => (row[from], row[to])).Count() >= rows.Count;

    /// <summary>Whether it holds Unix times from 1990 to 2040, or dates as yyyymmdd. Round numbers are none.</summary>
    public static bool IsMoments(this List<SampleRow> rows, int column) => rows.Count > 1 &&
        rows.TrueForAll(row => IsMoment(row[column].Split('.')[0])) &&
        rows.Exists(row => !row[column].Split('.')[0].EndsWith("00000", StringComparison.Ordinal));

    static bool IsMoment(string digits) => long.TryParse(digits, out var number) &&
        (number is (> 631_000_000 and < 2_209_000_000) or (> 631_000_000_000 and < 2_209_000_000_000) ||
            (number is > 1900_00_00 and < 2100_00_00 && number / 100 % 100 is >= 1 and <= 12 &&
                number % 100 is >= 1 and <= 31));
}
