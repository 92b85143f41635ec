using System.Text;

namespace Congest.Graphs;

/// <summary>
/// The column that --unweighted ignores. A weight that cannot be read is often the only sign that its row is no edge,
/// and the option must not hide that.
/// </summary>
sealed class IgnoredWeights(int column)
{
    const int MostRowsKept = 20;

    /// <summary>Whether the file would have been refused for one of its weights.</summary>
    public bool AnyIsFaulty { get; private set; }

    public bool AnyIsNumber { get; private set; }

    /// <summary>The first rows that have a word in place of a weight, or that are loops with no number.</summary>
    public List<(int Edge, int Line, string Word)> WordyRows { get; } = [];

    public void Observe(Rows row, int edge, bool isLoop)
    {
        var cell = row[column];
        if (cell is [] or [(byte)'{', ..]) return;
        var isNumber = DecimalWeight.IsNumber(cell);
        AnyIsNumber |= isNumber;
        AnyIsFaulty |= !isNumber || cell[0] == '-';
        if (isNumber || WordyRows.Count == MostRowsKept) return;
        var text = Encoding.UTF8.GetString(cell);
        var isWord = text.Any(char.IsLetter) && !char.IsAsciiDigit(text[0]) && !WeightNames.IsMissingNumber(text);
        if (isWord || isLoop) WordyRows.Add((edge, row.Line, text));
    }
}
