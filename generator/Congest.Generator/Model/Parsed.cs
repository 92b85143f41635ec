using Congest.Generator.Diagnostics;

namespace Congest.Generator.Model;

/// <summary>What to generate for a type, if anything, and what is wrong with it.</summary>
sealed record Parsed<TModel>(TModel? Model, EquatableArray<Problem> Problems) where TModel : class;
