namespace Congest.Graphs;

/// <summary>Where a file's weights came from.</summary>
/// <param name="Name">What <see cref="ReadOptions.Weight"/> would call it.</param>
/// <param name="Description">Such as "the matrix's entries".</param>
sealed record WeightSource(string Name, string Description);
