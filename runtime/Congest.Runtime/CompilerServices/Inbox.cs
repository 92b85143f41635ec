using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace Congest.CompilerServices;

/// <summary>For generated code: what reached one node in one round, within one block of 64 edge slots.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public ref struct Inbox
{
    internal ref ulong Log;
    internal ref int Entries;
    internal ref Port Ports;
    internal ulong Occupied;
    internal int WordBits;

    /// <summary>A reader that stands before the first message.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly MessageReader Open() => new(this);
}
