namespace Congest.Generator.Diagnostics;

/// <summary>The properties through which a diagnostic tells a code fix what to do.</summary>
static class MendKeys
{
    /// <summary>The budget that would be enough.</summary>
    public const string Words = nameof(Words);

    /// <summary>The arguments of a [Bits] that admits every value of the field's type.</summary>
    public const string Bits = nameof(Bits);

    /// <summary>The full name of the message that lacks a handler.</summary>
    public const string Handler = nameof(Handler);

    /// <summary>Present if a lambda lacks only the keyword.</summary>
    public const string Static = nameof(Static);

    /// <summary>Present if the diagnostic points at a send that a queue could make.</summary>
    public const string Queue = nameof(Queue);
}
