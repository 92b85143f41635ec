using System.Text;

namespace Congest.Graphs;

/// <summary>A row of the first few, which are looked at to learn how a table is laid out.</summary>
sealed record SampleRow(int Line, string[] Fields)
{
    public string this[int column] => column < Fields.Length ? Fields[column] : "";

    public bool HasNumberAt(int column) => DecimalWeight.IsNumber(Encoding.UTF8.GetBytes(this[column]));

    public bool HasWeightAt(int column) => HasNumberAt(column) || this[column].StartsWith('{');
}
