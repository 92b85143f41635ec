namespace Congest.Generator.Diagnostics;

/// <summary>The properties through which a diagnostic tells a code fix what to do.</summary>
static class MendKeys
{
    /// <summary>The budget that would be enough.</summary>
    public const string Words = nameof(Words);

    /// <summary>The width of an integer's type.</summary>
    public const string Bits = nameof(Bits);
}
