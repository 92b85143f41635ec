using System.Text;

namespace Congest.Graphs;

/// <summary>Picks a node's name out of its attributes, and keeps the rest if they were asked for.</summary>
sealed class NodeAttributes(bool keepsAll)
{
    Dictionary<int, string>? names;
    string? label, name;

    public AttributeTable? Kept { get; } = keepsAll ? new() : null;

    /// <summary>Nodes that hold other nodes. Unless it has an edge, such a box is part of the drawing only.</summary>
    public HashSet<int> Boxes { get; } = [];

    public static bool IsName(ReadOnlySpan<byte> key) => Words.Same(key, "label"u8) || Words.Same(key, "name"u8);

    /// <summary>Offers an attribute of the node that is committed next.</summary>
    public void Offer(ReadOnlySpan<byte> key, ReadOnlySpan<byte> value)
    {
        Kept?.Offer(key, value);
        if (!IsName(key) || Words.Trim(value) is not { IsEmpty: false } text) return;
        if (Words.Same(key, "label"u8)) label = Encoding.UTF8.GetString(text);
        else name = Encoding.UTF8.GetString(text);
    }

    public void Commit(int node)
    {
        Kept?.Commit(node);
        if ((label ?? name) is { } chosen) (names ??= [])[node] = chosen;
        (label, name) = (null, null);
    }

    public Func<int, string?>? ToNames() => names is { } known ? node => known.GetValueOrDefault(node) : null;
}
