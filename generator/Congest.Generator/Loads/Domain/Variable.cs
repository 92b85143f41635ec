namespace Congest.Generator.Loads;

/// <summary>
/// Something that holds a value: a field, a local, a temporary of the compiler's, or a tally of ours.
/// </summary>
/// <param name="owner">The routine in whose calls it lives, or null if it lives as long as the node.</param>
sealed class Variable(Routine? owner)
{
    public Routine? Owner => owner;

    /// <summary>
    /// Whether it may change where the analysis does not see it, as through a reference or in a lambda.
    /// </summary>
    public bool IsVolatile { get; set; }

    /// <summary>The number of places that compare or test it.</summary>
    public int Tests { get; set; }

    /// <summary>Whether some code adds to it or takes from it.</summary>
    public bool IsStepped { get; set; }

    /// <summary>Whether it is compared with something that may be a constant, as a bounded loop's counter is.</summary>
    public bool HasLimit { get; set; }

    /// <summary>Whether it is an index into <c>Ports</c>.</summary>
    public bool IndexesPorts { get; set; }

    /// <summary>Whether it is a bool, or a reference or a struct that may be null.</summary>
    public bool IsYesOrNo { get; init; }

    /// <summary>Whether it is the analysis's own, or the compiler's.</summary>
    public bool IsTemporary { get; init; }

    /// <summary>Whether a value is safe to remember here, and could decide anything.</summary>
    public bool Keeps(Value value) => IsTemporary || (!IsVolatile && value switch
    {
        Number => IsStepped ? HasLimit : Tests > 0 || Owner is not null,
        Destination => Tests > 0 || Owner is not null,
        Sequence items => !items.CanChange && Owner is not null,
        PortIndex => IndexesPorts,
        Wait or Finished => false,
        _ => Tests > 0,
    });
}
