using Congest.Generator.Model;

namespace Congest.Generator.Loads;

/// <summary>One of a protocol's types of message. Both widths include the tag.</summary>
sealed record MessageKind(string Name, int Tag, Width Width, Width LeastWidth);
