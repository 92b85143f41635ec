using System.Text;

namespace Congest.Graphs;

/// <summary>Checks, before anything is written, that a graph's labels would read back as the same nodes.</summary>
static class WrittenLabels
{
    public static string[] Of(Graph graph, string format, Func<string, bool> canHold)
    {
        var labels = new string[graph.NodeCount];
        var seen = new HashSet<string>(graph.NodeCount);
        for (var node = 0; node < labels.Length; node++)
        {
            var label = labels[node] = graph.Label(node);
            if (!seen.Add(label)) throw Refusal(format, $"two nodes have the label {Excerpt.Of(label)}");
            if (!canHold(label) || Encoding.UTF8.GetByteCount(label) > Limits.LabelBytes || !IsWellFormed(label))
                throw Refusal(format, $"it cannot hold the label {Excerpt.Of(label)}");
        }

        return labels;
    }

    public static GraphFileException Refusal(string format, string cause) =>
        new(format, 0, cause, "Write METIS, which holds any graph and numbers its nodes");

    static bool IsWellFormed(string label) =>
        Ascii.IsValid(label) || Encoding.UTF8.GetString(Encoding.UTF8.GetBytes(label)) == label;
}
