using System.Globalization;
using Congest.Graphs;
using MiniExcelLibs;
using MiniExcelLibs.OpenXml;

namespace Congest.Spreadsheets;

/// <summary>Opens .xlsx files for <see cref="ReadOptions.Workbooks"/>. A formula gives its saved value.</summary>
public sealed class ExcelWorkbooks : IWorkbookReader
{
    /// <inheritdoc/>
    public IEnumerable<IWorksheet> Sheets(Stream workbook) => Guarded(() => MiniExcel.GetSheetInformations(workbook))
        .Select(sheet => new Sheet(workbook, sheet.Name, sheet.State != SheetState.Visible));

    // A damaged file surfaces as whichever exception the library happens to meet.
    static T Guarded<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception fault) when (fault is not OutOfMemoryException)
        {
            throw new InvalidDataException(fault.Message, fault);
        }
    }

    sealed class Sheet(Stream workbook, string name, bool isHidden) : IWorksheet
    {
        public string Name => name;

        public bool IsHidden => isHidden;

        public IEnumerable<string[]> Rows
        {
            get
            {
                // The cache would be a file on the user's disk.
                var settings = new OpenXmlConfiguration { EnableSharedStringCache = false };
                IEnumerable<object> rows = MiniExcel.Query(workbook, useHeaderRow: false, name, ExcelType.XLSX,
                    configuration: settings);
                using var next = Guarded(rows.GetEnumerator);
                while (Guarded(next.MoveNext)) yield return Cells((IDictionary<string, object?>)next.Current);
            }
        }

        // By the columns' letters, since a sheet may have cells outside the range that it states.
        static string[] Cells(IDictionary<string, object?> row)
        {
            List<string> cells = [];
            foreach (var (letters, value) in row)
            {
                if (value is null) continue;
                var column = letters.Aggregate(0, (number, letter) => 26 * number + letter - 'A' + 1) - 1;
                while (cells.Count <= column) cells.Add("");
                cells[column] = Text(value);
            }

            return [.. cells];
        }

        static string Text(object value) => value switch
        {
            // A spreadsheet shows 15 digits, and 0.1 + 0.2 as 0.3.
            double number => number.ToString(double.IsInteger(number) ? "R" : "G15", CultureInfo.InvariantCulture),
            DateTime moment => moment.ToString("s", CultureInfo.InvariantCulture),
            _ => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "",
        };
    }
}
