using System.Diagnostics;
using System.Diagnostics.CodeAnalysis;

namespace Congest.Engine;

/// <summary>Finds the author's line on a stack that also holds the engine and generated code.</summary>
static class SourceLine
{
    /// <summary>Such as "Luby.cs, line 14". Null if the build has no symbols.</summary>
    [UnconditionalSuppressMessage("Trimming", "IL2026", Justification = "A frame without its method is skipped.")]
    public static string? Of(StackTrace stack) =>
        stack.GetFrames()
            .TakeWhile(frame => frame.GetMethod() is not { Name: nameof(Scheduler.RunRound) })
            .Where(frame => frame.GetMethod() is { } method && method.Module != typeof(SourceLine).Module)
            .Select(frame => (File: frame.GetFileName()?.Split('/', '\\')[^1], Line: frame.GetFileLineNumber()))
            .Where(place => place.Line > 0 && place.File?.EndsWith(".g.cs", StringComparison.Ordinal) == false)
            .Select(place => FormattableString.Invariant($"{place.File}, line {place.Line}"))
            .FirstOrDefault();
}
