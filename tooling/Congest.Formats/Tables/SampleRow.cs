using System.Text;

namespace Congest.Graphs;

/// <summary>A row of the first few, which are looked at to learn how a table is laid out.</summary>
sealed record SampleRow(int Line, string[] Fields, bool IsQuoted = false)
{
    public string this[int column] => column < Fields.Length ? Fields[column] : "";

    /// <summary>The row's number, if it has nothing else.</summary>
    public long? LoneCount => Fields.Length == 1 ? CountAt(0) : null;

    public bool HasNumberAt(int column) => DecimalWeight.IsNumber(Encoding.UTF8.GetBytes(this[column]));

    public bool HasWeightAt(int column) => HasNumberAt(column) || this[column].StartsWith('{');

    public long? CountAt(int column) =>
        Words.TryCount(Encoding.UTF8.GetBytes(this[column]), out var count) ? count : null;

    public bool HasFractionAt(int column) =>
        DecimalWeight.Parse(Encoding.UTF8.GetBytes(this[column].TrimStart('-')), (byte)'.', out var number) ==
            NumberKind.Weight && number.Exponent < 0;

    /// <summary>Whether a field is spelled as a date, a time of day, or one of Gephi's intervals.</summary>
    public bool HasDateAt(int column)
    {
        var field = this[column];
        return field.Count(next => next is '-' or '/') > 1 || field.Contains(':') || field is ['<' or '[', ..] ||
            field.Split('.') is [{ Length: <= 2 }, { Length: <= 2 }, _];
    }

    /// <summary>Whether the fields are 0, 1, 2 and so on, as pandas heads columns that have no names.</summary>
    public bool CountsColumns(int from) =>
        Fields.Length > from + 1 && Enumerable.Range(0, Fields.Length - from).All(at => CountAt(from + at) == at);
}
