namespace Congest.Graphs;

/// <summary>The nodes of a format in which each is declared once, before or after the edges that use it.</summary>
sealed class DeclaredNodes(Reading file)
{
    readonly Dictionary<int, int> undeclaredAtLine = [];

    public int Declare(ReadOnlySpan<byte> id, int line)
    {
        var before = file.Labels.Count;
        var node = file.NamedNode(id, line);
        if (node < before && !undeclaredAtLine.Remove(node))
            throw file.Error(line, $"a second node has the id {Excerpt.Of(id)}", "Give each node an id of its own");
        return node;
    }

    public int Use(ReadOnlySpan<byte> id, int line)
    {
        var before = file.Labels.Count;
        var node = file.NamedNode(id, line);
        if (node == before) undeclaredAtLine[node] = line;
        return node;
    }

    public void Finish()
    {
        if (undeclaredAtLine.Count == 0) return;
        var node = undeclaredAtLine.Keys.Min();
        throw file.Error(undeclaredAtLine[node],
            $"an edge ends at {Excerpt.Of(file.Labels[node])}, which is no node's id",
            "Declare that node, or correct the edge");
    }
}
