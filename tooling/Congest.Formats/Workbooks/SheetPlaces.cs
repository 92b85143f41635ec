namespace Congest.Graphs;

/// <summary>Names the cells of a sheet whose table stands to the right of so many empty columns.</summary>
sealed record SheetPlaces(int Margin)
{
    /// <summary>Such as "C7", for a row from 1 and a column of the table from 0.</summary>
    public string Cell(int row, int column)
    {
        var letters = "";
        for (var rest = Margin + column; rest >= 0; rest = rest / 26 - 1) letters = (char)('A' + rest % 26) + letters;
        return letters + row;
    }
}
