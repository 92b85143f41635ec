namespace Congest.Graphs;

/// <summary>Opens workbooks. It is a seam, so that only those who read them need a spreadsheet library.</summary>
public interface IWorkbookReader
{
    /// <summary>The sheets of an .xlsx file, in order.</summary>
    /// <exception cref="InvalidDataException">The workbook is damaged.</exception>
    IEnumerable<IWorksheet> Sheets(Stream workbook);
}

/// <summary>One sheet of a workbook.</summary>
public interface IWorksheet
{
    /// <summary>The name on its tab.</summary>
    string Name { get; }

    /// <summary>Whether its tab is hidden.</summary>
    bool IsHidden { get; }

    /// <summary>
    /// The cells as text, with numbers as C writes them. Empty rows and cells are included. A formula that has no saved
    /// value is <c>=?</c>.
    /// </summary>
    IEnumerable<string[]> Rows { get; }
}
