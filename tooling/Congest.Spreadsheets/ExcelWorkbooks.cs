using System.Xml;
using Congest.Graphs;

namespace Congest.Spreadsheets;

/// <summary>Opens .xlsx files for <see cref="ReadOptions.Workbooks"/>. A formula gives its saved value.</summary>
/// <remarks>
/// It reads the workbook's XML itself, since the streaming libraries do not say whether a value is a formula's, and a
/// formula that was never calculated has the value 0.
/// </remarks>
public sealed class ExcelWorkbooks : IWorkbookReader
{
    /// <inheritdoc/>
    public IEnumerable<IWorksheet> Sheets(Stream workbook)
    {
        var package = Guarded(() => new Package(workbook));
        return package.Sheets.Select(tab => new Sheet(package, tab));
    }

    static T Guarded<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception fault) when (fault is XmlException or IOException)
        {
            throw new InvalidDataException(fault.Message, fault);
        }
    }

    sealed class Sheet(Package package, SheetTab tab) : IWorksheet
    {
        public string Name => tab.Name;

        public bool IsHidden => tab.IsHidden;

        public IEnumerable<string[]> Rows => Guarded(() => new SheetReader(package).Read(tab.Part));
    }
}
