namespace Congest.Graphs;

/// <summary>An edge as the file lists it, before direction is dropped and repeats are merged.</summary>
public sealed class ListedEdge
{
    readonly AttributeTable attributes;
    readonly int place;

    internal ListedEdge(AttributeTable attributes, int place) => (this.attributes, this.place) = (attributes, place);

    /// <summary>The end that the file gives first.</summary>
    public int From { get; internal init; }

    /// <summary>The end that the file gives second.</summary>
    public int To { get; internal init; }

    /// <summary>Whether the file calls the edge directed. Null where it does not say, as in most tables.</summary>
    public bool? IsDirected { get; internal init; }

    /// <summary>This listing's own weight, to the nearest unit of <see cref="GraphFile.Scale"/>.</summary>
    public long Weight { get; internal init; }

    /// <summary>An attribute as the file spells it, or null if this listing has none of that key.</summary>
    public string? this[string key] => attributes[place, key];
}
