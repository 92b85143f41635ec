using System.Text;

namespace Congest.Graphs;

/// <summary>Labels are text, so Bonn and BONN are two nodes. That is seldom meant, and so it gets a note.</summary>
static class SimilarLabels
{
    const int MostLabelsCompared = 50_000;

    /// <summary>A column of whole numbers that once had a gap is saved by pandas as floats.</summary>
    public static void RefuseTwinNumbers(Reading file, string wayToKeepBoth)
    {
        for (var node = 0; node < file.Labels.Count; node++)
        {
            var label = file.Labels[node];
            if (!label.Contains((byte)'.') || NumberLabels.Plain(label) is not { } plain) continue;
            if (!file.Labels.Contains(Encoding.UTF8.GetBytes(plain))) continue;
            throw file.Error(0, $"the labels \"{plain}\" and {Excerpt.Of(label)} are one number, spelled in two ways",
                $"Spell each node one way. If they are two nodes, {wayToKeepBoth}");
        }
    }

    public static void Note(Reading file)
    {
        var labels = file.Labels;
        Dictionary<string, string> firstWithKey = [];
        for (var node = 0; node < Math.Min(labels.Count, MostLabelsCompared); node++)
        {
            if (Words.TryCount(labels[node], out _)) continue;
            var label = Encoding.UTF8.GetString(labels[node]);
            if (label is "NaN" or "nan" or "NA" or "N/A" or "n/a" or "NULL" or "null" or "None" or "#N/A" or "#DIV/0!"
                or "?" or "inf")
            {
                file.Note($"The label \"{label}\" was read as one node. If it marks a missing value, remove its rows.");
                return;
            }

            var key = NumberLabels.Plain(labels[node]) ?? Fold(label);
            var other = key.All(char.IsAsciiDigit) && labels.Contains(Encoding.UTF8.GetBytes(key)) ? key
                : firstWithKey.TryAdd(key, label) ? null : firstWithKey[key];
            if (other is null || other == label) continue;
            file.Note($"Labels are text, so {Excerpt.Of(other)} and {Excerpt.Of(label)} are two nodes.");
            return;
        }
    }

    // Blind to case, to full-width forms, to a final point, and to which accented letter it is or how it is composed.
    static string Fold(string label)
    {
        var key = new StringBuilder(label.Length);
        foreach (var next in label.TrimEnd('.'))
        {
            if (next is >= '\u0300' and <= '\u036F' && key.Length > 0) key[^1] = '\u00E9';
            else if (next is (>= '\u00C0' and <= '\u024F') or (>= '\u1E00' and <= '\u1EFF')) key.Append('\u00E9');
            else key.Append(char.ToLowerInvariant(next is >= '\uFF01' and <= '\uFF5E' ? (char)(next - 0xFEE0) : next));
        }

        return key.ToString();
    }
}
