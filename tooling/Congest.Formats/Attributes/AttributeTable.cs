using System.Text;

namespace Congest.Graphs;

/// <summary>Text by row and key. Values are offered first and given a row later, since an id may come last.</summary>
sealed class AttributeTable
{
    readonly OrderedDictionary<string, Dictionary<int, string>> columns = [];
    readonly List<(string Key, string Value)> offered = [];

    public IReadOnlyList<string> Keys => columns.Keys;

    public string? this[int row, string key] => (columns.GetValueOrDefault(key) ??
        columns.FirstOrDefault(column => column.Key.Equals(key, StringComparison.OrdinalIgnoreCase)).Value)
        ?.GetValueOrDefault(row);

    /// <summary>An empty value is no value.</summary>
    public void Offer(ReadOnlySpan<byte> key, ReadOnlySpan<byte> value)
    {
        if (Words.Trim(value) is { IsEmpty: false } text)
            offered.Add((Encoding.UTF8.GetString(key), Encoding.UTF8.GetString(text)));
    }

    public void Commit(int row)
    {
        foreach (var (key, value) in offered)
        {
            if (!columns.TryGetValue(key, out var column)) columns[key] = column = [];
            column[row] = value;
        }

        offered.Clear();
    }
}
