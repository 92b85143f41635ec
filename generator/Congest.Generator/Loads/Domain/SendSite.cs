using Microsoft.CodeAnalysis;

namespace Congest.Generator.Loads;

/// <summary>A place in the source that calls <c>Send</c> or <c>SendAll</c>.</summary>
/// <param name="Method">Which of the two it calls.</param>
/// <param name="Message">What it sends.</param>
/// <param name="Location">The method's name in the source.</param>
sealed record SendSite(string Method, MessageKind Message, Location Location);
